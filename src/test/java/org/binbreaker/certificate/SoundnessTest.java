package org.binbreaker.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.binbreaker.exact.Arithmetic;
import org.binbreaker.exact.SmallGames;
import org.binbreaker.exact.Solve;
import org.binbreaker.game.Game;
import org.binbreaker.support.Work;
import org.junit.jupiter.api.Test;

class SoundnessTest {
    @Test
    void noOptimumOfARandomSmallGameExceedsItsBound() {
        List<Game> games = SmallGames.random(6, 250, 8, 12)
                .filter(game -> Certifier.obstacle(game).isEmpty())
                .toList();
        int tight = 0;
        for (Game game : games) {
            double optimum = Solve.optimum(game, Arithmetic.DECIMAL)
                    .run(Work.on(1))
                    .value()
                    .value();
            double bound =
                    Certifier.certify(game, Effort.QUICK, Work.on(1)).value().value();
            assertTrue(bound >= optimum * (1 - 1e-13), game + " " + game.start() + ": " + bound + " < " + optimum);
            tight += bound <= 1.1 * optimum ? 1 : 0;
        }
        assertTrue(tight > games.size() / 2, "a bound that is sound only by being huge would pass too: " + tight);
    }

    /** The list is the one that docs/certificates.md asks a reader to trust. */
    @Test
    void theCheckerNeedsNeitherTheSearchNorASolver() {
        JavaClasses classes = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackagesOf(Certificate.class);
        Set<JavaClass> reached = classes.get(Certificate.class).getTransitiveDependenciesFromSelf().stream()
                .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                .collect(Collectors.toSet());
        assertTrue(reached.stream().noneMatch(type -> type.getName().matches(".*(ortools|binbreaker\\.solver).*")));
        assertEquals(
                "[BinCost, Charge, Checker, Curve, Drift, DriftSearch, Interval, Knot, Landing, Potential,"
                        + " PotentialJson, Quadratic, Scatter, Setting, Stretch]",
                reached.stream()
                        .filter(type -> type.getPackageName().equals(Certificate.class.getPackageName()))
                        .map(type -> type.getName().replaceAll(".*\\.|\\$.*", ""))
                        .collect(Collectors.toCollection(TreeSet::new))
                        .toString());
    }
}
