package org.binbreaker.certificate.coq;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.binbreaker.certificate.check.pair.PairPotential;
import org.binbreaker.certificate.check.pair.PairPotential.Band;
import org.binbreaker.certificate.check.pair.PairPotential.Knot;
import org.binbreaker.certificate.check.pair.PairPotential.Stretch;
import org.binbreaker.certificate.check.pair.PairPotential.Witness;

/**
 * A pair potential as the records of src/proofs/Certificates/Checker.v. Their numbers are integers: the vectors move
 * their decimal point by some places, and all else by twice as many, since vectors are only ever multiplied in pairs.
 */
final class CoqData {
    private final PairPotential potential;
    private final int vectorPlaces;

    CoqData(PairPotential potential) {
        this.potential = potential;
        List<Witness> witnesses = new ArrayList<>(List.of(potential.endWitness()));
        List<BigDecimal> others =
                new ArrayList<>(List.of(potential.level(), potential.tailWeight(), potential.endAllowance()));
        for (Stretch stretch : potential.stretches()) {
            others.addAll(List.of(stretch.firstAllowance(), stretch.lastAllowance()));
            stretch.bands()
                    .forEach(band -> witnesses.addAll(
                            List.of(band.first().get(0), band.last().get(0))));
        }
        potential.knots().forEach(knot -> knot.table().forEach(others::addAll));
        witnesses.forEach(witness -> others.addAll(witness.multipliers()));
        Stream<BigDecimal> vectors = witnesses.stream()
                .flatMap(witness -> witness.vectors().stream())
                .flatMap(List::stream);
        vectorPlaces = Math.max(places(vectors), (places(others.stream()) + 1) / 2);
    }

    /** A number other than a vector's entry, in the certificate's units. */
    String scaled(BigDecimal number) {
        return integer(number, 2 * vectorPlaces);
    }

    /** The definitions of the stretches, and then of {@code proof}, whose series for the start has so many terms. */
    String definitions(long startTerms) {
        List<String> names = IntStream.range(0, potential.stretches().size())
                .mapToObj(index -> "stretch_" + index)
                .toList();
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < names.size(); index++) {
            text.append(stretch(names.get(index), index));
        }
        return text
                + """
                Definition proof : certificate := {|
                  unit := %s;
                  tail_weight := %s;
                  stretches := %s;
                  final_table := %s;
                  final_allowance := %s;
                  final_witness := %s;
                  start_terms := %s
                |}.
                """.formatted(
                                scaled(BigDecimal.ONE),
                                scaled(potential.tailWeight()),
                                row(names.stream()),
                                table(potential.last()),
                                scaled(potential.endAllowance()),
                                witness(potential.endWitness()),
                                startTerms);
    }

    private String stretch(String name, int index) {
        Stretch stretch = potential.stretches().get(index);
        Knot from = potential.knots().get(index);
        return """
                Definition %s : stretch := {|
                  duration := %s;
                  opening_table := %s;
                  early_allowance := %s;
                  late_allowance := %s;
                  cases := %s
                |}.

                """.formatted(
                        name,
                        potential.knots().get(index + 1).round() - from.round(),
                        table(from),
                        scaled(stretch.firstAllowance()),
                        scaled(stretch.lastAllowance()),
                        column(stretch.bands().stream().map(this::band)));
    }

    private String band(Band band) {
        return "{| up_to := %s;\n    early := %s;\n    late := %s |}"
                .formatted(
                        band.upTo(),
                        witness(band.first().get(0)),
                        witness(band.last().get(0)));
    }

    private String witness(Witness witness) {
        Stream<String> vectors = witness.vectors().stream()
                .map(vector -> row(vector.stream().map(entry -> integer(entry, vectorPlaces))));
        return "{| vectors := %s;\n    multipliers := %s |}"
                .formatted(column(vectors), row(witness.multipliers().stream().map(this::scaled)));
    }

    /** Both halves of the table, as the checker does not assume that it is symmetric. */
    private String table(Knot knot) {
        List<Integer> loads = IntStream.rangeClosed(0, knot.top()).boxed().toList();
        return column(loads.stream().map(load -> row(loads.stream().map(other -> scaled(knot.at(load, other))))));
    }

    private static String row(Stream<String> items) {
        return items.collect(Collectors.joining("; ", "[", "]"));
    }

    private static String column(Stream<String> items) {
        return items.map(item -> "\n    " + item).collect(Collectors.joining(";", "[", "]"));
    }

    private static String integer(BigDecimal number, int places) {
        return number.movePointRight(places).toBigIntegerExact().toString();
    }

    private static int places(Stream<BigDecimal> numbers) {
        return numbers.mapToInt(number -> number.stripTrailingZeros().scale()).reduce(0, Math::max);
    }
}
