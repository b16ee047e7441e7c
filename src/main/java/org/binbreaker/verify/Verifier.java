package org.binbreaker.verify;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.binbreaker.adversary.catalog.Attack;
import org.binbreaker.adversary.catalog.Catalog;
import org.binbreaker.certificate.check.Certificate;
import org.binbreaker.clairvoyant.tapes.TapesFile;
import org.binbreaker.game.spec.GameSpec;
import org.binbreaker.method.Effort;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.Progress;
import org.binbreaker.support.StoppedException;
import org.binbreaker.support.Work;
import org.binbreaker.support.data.JsonReader;
import org.binbreaker.support.data.Node;
import org.binbreaker.support.file.UnreadableException;
import org.binbreaker.verify.Recheck.Stated;

/**
 * Rechecks attacks, certificates and revealed-coin orders. Immutable.
 *
 * <pre>{@code new Verifier(Catalog.BUILT_IN, 0, Effort.NORMAL).verify(List.of(folder), work).verified();}</pre>
 *
 * @param seed fixes the fresh trials. No search or {@code play} draws on them, whatever its own seed.
 * @param effort sets their number, and changes no other check
 */
public record Verifier(Catalog catalog, long seed, Effort effort) {

    /**
     * Rechecks these files, and the JSON files at any depth in these folders. A damaged file in a folder is a failure,
     * since it may have held a claim.
     *
     * @throws BadInputException if a file named here is not one of those, or there is none at all, or a file is out of
     *     reach
     */
    public Verification verify(List<Path> paths, Work work) {
        Set<Path> files = new LinkedHashSet<>();
        for (Path path : paths) {
            if (Files.isDirectory(path)) {
                files.addAll(JsonFiles.under(path));
            } else if (read(path).isPresent()) {
                files.add(path);
            } else {
                throw new BadInputException(path
                        + " is neither an attack nor a certificate, nor tapes with an order: its \"format\" is not "
                        + Attack.FORMAT + " or " + Certificate.FORMAT);
            }
        }
        List<Recheck> findings = new ArrayList<>();
        int done = 0;
        try {
            for (Path file : files) {
                work.checkStop();
                work.progress("verifying", (double) done / files.size());
                check(file, files.size() == 1 ? work : work.withProgress(Progress.NONE))
                        .ifPresent(findings::add);
                done++;
            }
        } catch (StoppedException e) {
            if (findings.isEmpty()) {
                throw e;
            }
        }
        if (findings.isEmpty()) {
            throw new BadInputException("there is no attack or certificate in "
                    + paths.stream().map(Path::toString).collect(Collectors.joining(", ")) + " (other JSON files: "
                    + done + ")");
        }
        return new Verification(findings, done - findings.size(), files.size() - done);
    }

    private Optional<Recheck> check(Path file, Work work) {
        try {
            return read(file).map(check -> check.apply(work));
        } catch (UnreadableException e) {
            throw e;
        } catch (BadInputException e) {
            return Optional.of(new Recheck(file, Optional.empty(), failure(e)));
        }
    }

    /** The work of checking the file, if it is of a kind that can be checked. */
    private Optional<Function<Work, Recheck>> read(Path file) {
        Node node = JsonReader.read(file);
        if (node.hasFormat(Certificate.FORMAT)) {
            Certificate certificate = Certificate.read(node, catalog.strategies());
            Stated claim = new Stated("certificate", certificate.game(), certificate.value());
            return Optional.of(work -> judge(
                    file,
                    claim,
                    () -> certificate
                            .check(work)
                            .map(failure -> new Confirmation(false, failure))
                            .orElse(new Confirmation(true, "the inequalities hold for " + certificate.scope()))));
        }
        if (node.hasFormat(Attack.FORMAT)) {
            GameSpec.refuseStraySettings(node);
            Attack attack = Attack.read(node, catalog);
            Stated claim = new Stated("attack", attack.game(), attack.value());
            return Optional.of(work -> judge(file, claim, () -> new AttackCheck(attack, seed, effort, work).run()));
        }
        if (TapesFile.holdsOrder(node)) {
            TapesFile saved = TapesFile.read(node, GameSpec.EMPTY, catalog.strategies());
            return Optional.of(work -> OrderCheck.run(file, saved, work));
        }
        return Optional.empty();
    }

    private static Recheck judge(Path file, Stated claim, Supplier<Confirmation> check) {
        try {
            return new Recheck(file, Optional.of(claim), check.get());
        } catch (BadInputException e) {
            return new Recheck(file, Optional.of(claim), failure(e));
        }
    }

    private static Confirmation failure(BadInputException cause) {
        return new Confirmation(false, String.valueOf(cause.getMessage()));
    }
}
