package org.binbreaker.engine;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.binbreaker.engine.lanes.Vectors;
import org.junit.jupiter.api.Test;

/** Java ignores a compiler command for a method that does not exist, so a renaming would only show as lost speed. */
class JavaOptionsTest {
    private static final Pattern OUR_METHOD = Pattern.compile("(org\\.binbreaker[\\w.]+)::(?:<init>|(\\w*)(\\*?))");

    @Test
    void everyCompilerCommandNamesAMethodThatExists() throws IOException, ClassNotFoundException {
        assertTrue(Vectors.insist());
        List<MatchResult> commands = OUR_METHOD
                .matcher(Files.readString(Path.of("src/main/bin/java.options")))
                .results()
                .toList();
        assertFalse(commands.isEmpty());
        for (MatchResult command : commands) {
            Class<?> type = Class.forName(command.group(1));
            if (command.group(2) != null) {
                String name = command.group(2) + command.group(3).replace("*", ".*");
                assertTrue(
                        Arrays.stream(type.getDeclaredMethods())
                                .anyMatch(method -> method.getName().matches(name)),
                        command.group());
            }
        }
    }
}
