package org.binbreaker.report;

import java.awt.Font;
import java.awt.font.FontRenderContext;

/** Finds out once whether text can be measured. Cluster nodes often have no fonts, or a Java without graphics. */
final class Fonts {
    private static final boolean AVAILABLE = probe();

    private Fonts() {}

    static boolean available() {
        return AVAILABLE;
    }

    private static boolean probe() {
        System.setProperty("java.awt.headless", "true");
        try {
            Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
            FontRenderContext context = new FontRenderContext(null, true, true);
            return font.getStringBounds("n", context).getWidth() > 0;
        } catch (RuntimeException | LinkageError | InternalError e) {
            return false;
        }
    }
}
