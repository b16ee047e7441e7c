package org.binbreaker.plot.draw;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.binbreaker.plot.draw.Drawing.Clipped;
import org.binbreaker.plot.draw.Drawing.Fill;
import org.binbreaker.plot.draw.Drawing.Mark;
import org.binbreaker.plot.draw.Drawing.Pen;
import org.binbreaker.plot.draw.Drawing.Spot;
import org.binbreaker.plot.draw.Drawing.Stamps;
import org.binbreaker.plot.draw.Drawing.Stroke;
import org.binbreaker.plot.draw.Drawing.Text;

/** Writes a {@link Drawing} with PDFBox: PDF 1.4 with its font embedded, and with no date, so its bytes repeat. */
record Pdf(PDPageContentStream out, PDFont font) {
    private static final int ROUND_JOINS = 1;
    private static final Spot ORIGIN = new Spot(0, 0);

    /** One at a time, since embedding reads the shared font. */
    static synchronized byte[] of(Drawing drawing) {
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(Drawing.WIDTH, length(drawing.height())));
            document.addPage(page);
            try (PDPageContentStream out = new PDPageContentStream(document, page)) {
                out.transform(new Matrix(1, 0, 0, -1, 0, length(drawing.height())));
                out.setLineJoinStyle(ROUND_JOINS);
                new Pdf(out, PDType0Font.load(document, Typeface.font(), true)).paint(drawing.marks());
            }
            document.setDocumentId((long) Svg.of(drawing).hashCode());
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes, CompressParameters.NO_COMPRESSION);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void paint(List<Mark> marks) throws IOException {
        for (Mark mark : marks) {
            out.saveGraphicsState();
            if (mark instanceof Stroke stroke) {
                take(stroke.pen());
                trace(stroke.path(), ORIGIN);
                out.stroke();
            } else if (mark instanceof Fill fill) {
                fill(fill);
            } else if (mark instanceof Stamps stamps) {
                stamp(stamps);
            } else if (mark instanceof Text text) {
                write(text);
            } else if (mark instanceof Clipped clipped) {
                trace(clipped.box().corners(), ORIGIN);
                out.clip();
                paint(clipped.marks());
            }
            out.restoreGraphicsState();
        }
    }

    private void fill(Fill fill) throws IOException {
        if (fill.opacity() < 1) {
            PDExtendedGraphicsState faint = new PDExtendedGraphicsState();
            faint.setNonStrokingAlphaConstant((float) fill.opacity());
            out.setGraphicsStateParameters(faint);
        }
        fillWith(fill.colour());
        for (List<Spot> polygon : fill.polygons()) {
            trace(polygon, ORIGIN);
        }
        out.fill();
    }

    private void stamp(Stamps stamps) throws IOException {
        take(stamps.edge());
        fillWith(stamps.inside());
        for (Spot place : stamps.places()) {
            trace(stamps.corners(), place);
            out.closeAndFillAndStroke();
        }
    }

    private void write(Text text) throws IOException {
        float x = length(text.x());
        float y = length(text.y());
        fillWith(text.colour());
        out.beginText();
        out.setFont(font, length(text.size()));
        out.setTextMatrix(text.upward() ? new Matrix(0, -1, -1, 0, x, y) : new Matrix(1, 0, 0, -1, x, y));
        out.showText(Typeface.drawable(text.words()));
        out.endText();
    }

    private void trace(List<Spot> path, Spot origin) throws IOException {
        out.moveTo(
                length(origin.x() + path.get(0).x()),
                length(origin.y() + path.get(0).y()));
        for (Spot spot : path.subList(1, path.size())) {
            out.lineTo(length(origin.x() + spot.x()), length(origin.y() + spot.y()));
        }
    }

    private void take(Pen pen) throws IOException {
        float[] dashes = new float[pen.dashes().size()];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = length(pen.dashes().get(i));
        }
        out.setStrokingColor(channel(pen.colour(), 16), channel(pen.colour(), 8), channel(pen.colour(), 0));
        out.setLineWidth(length(pen.width()));
        out.setLineDashPattern(dashes, 0);
    }

    private void fillWith(int colour) throws IOException {
        out.setNonStrokingColor(channel(colour, 16), channel(colour, 8), channel(colour, 0));
    }

    private static float channel(int colour, int shift) {
        return ((colour >> shift) & 0xFF) / 255f;
    }

    private static float length(double points) {
        return Drawing.rounded(points).floatValue();
    }
}
