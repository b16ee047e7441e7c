package org.binbreaker.certificate.find.guard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;

/** What the tuning makes small, as a logarithm. Scoring a run of the model also leaves the loss's pulls on it. */
sealed interface TuningLoss {
    double score(CapIntegrator run);

    /**
     * The load that is reached with a given chance, with a charge for the guards' failures.
     *
     * @param surprise minus the logarithm of that chance
     * @param penalty what a failure costs, in units of load
     * @param watchStop whether a load at the stop counts as a failure
     */
    record Level(double surprise, double penalty, boolean watchStop) implements TuningLoss {
        @Override
        public double score(CapIntegrator run) {
            Term level = level(run, surprise);
            Term failure = failure(run, watchStop);
            return pullSum(List.of(level.log(), failure.plus(StrictMath.log(penalty))));
        }
    }

    /** The chance that a load reaches the stop. */
    record Stop() implements TuningLoss {
        @Override
        public double score(CapIntegrator run) {
            return pullSum(List.of(failure(run, true)));
        }
    }

    /** The recourse that is reached with a chance of exp(-surprise), with a charge for the guards' failures. */
    record Recourse(double surprise, double penalty) implements TuningLoss {
        @Override
        public double score(CapIntegrator run) {
            int priced = run.draft.top() + 1;
            double price = run.draft.price(priced);
            Term paid = paid(run);
            double recourse = (paid.value + surprise) / price;
            Term bound = new Term(recourse, derivative -> {
                paid.pull.accept(derivative / price);
                run.instants.get(0).factorPulls[priced] -= derivative * recourse / price;
            });
            return pullSum(List.of(bound.log(), failure(run, true).plus(StrictMath.log(penalty))));
        }
    }

    /** The chance that the recourse reaches a level. */
    record RecourseTail(double level) implements TuningLoss {
        @Override
        public double score(CapIntegrator run) {
            int priced = run.draft.top() + 1;
            Term paid = paid(run);
            Term tail = new Term(paid.value - run.draft.price(priced) * level, derivative -> {
                paid.pull.accept(derivative);
                run.instants.get(0).factorPulls[priced] -= derivative * level;
            });
            return pullSum(List.of(tail, failure(run, true)));
        }
    }

    /** A number, and how to pull on it. */
    record Term(double value, DoubleConsumer pull) {
        Term log() {
            return new Term(StrictMath.log(value), derivative -> pull.accept(derivative / value));
        }

        Term plus(double constant) {
            return new Term(value + constant, pull);
        }
    }

    /** The load that the top guard lets a bin reach with a chance of exp(-surprise). */
    static Term level(CapIntegrator run, double surprise) {
        int top = run.draft.top();
        double tag = run.draft.tag(top) * run.draft.tagScale(top);
        Term log = softMaximum(
                run.instants.stream()
                        .map(instant -> {
                            double room = instant.room(top) - run.slack(top) + surprise;
                            CostCurve cost = instant.least[top];
                            double load = tag > 0 ? room / tag : cost.reaching(Math.max(room, 1e-9));
                            double slope = tag > 0 ? tag : cost.slope(instant.mesh.nodeBelow(load));
                            return new Term(load, derivative -> {
                                        instant.pullRoom(top, derivative / slope);
                                        run.slackPulls[top] -= derivative / slope;
                                        pullOwn(instant, top, load, -derivative / slope);
                                    })
                                    .log();
                        })
                        .toList(),
                0.003);
        double level = StrictMath.exp(log.value);
        return new Term(level, derivative -> log.pull.accept(derivative * level));
    }

    /** The logarithm of the chance that a guard fails, or if asked that a load reaches the stop. */
    private static Term failure(CapIntegrator run, boolean watchStop) {
        int top = run.draft.top();
        double tag = run.draft.tag(top);
        int stop = run.draft.mesh.stop;
        List<Term> terms = new ArrayList<>();
        for (int g = 0; g < top; g++) {
            terms.add(failure(run, g));
        }
        List<Term> reaches = new ArrayList<>(tag > 0 ? List.of() : List.of(failure(run, top)));
        if (watchStop) {
            for (ModelStep instant : run.instants) {
                double own = tag > 0 ? tag * stop : instant.least[top].at(stop);
                reaches.add(new Term(instant.room(top) - run.slack(top) - own, derivative -> {
                    instant.pullRoom(top, derivative);
                    run.slackPulls[top] -= derivative;
                    pullOwn(instant, top, stop, -derivative);
                }));
            }
        }
        if (!reaches.isEmpty()) {
            terms.add(softMaximum(reaches, 0.1));
        }
        return softMaximum(terms, 1);
    }

    private static Term failure(CapIntegrator run, int guard) {
        return new Term(-run.slack(guard), derivative -> run.slackPulls[guard] -= derivative);
    }

    /** The logarithm of the mean of exp(price * recourse). */
    private static Term paid(CapIntegrator run) {
        int priced = run.draft.top() + 1;
        return new Term(run.end().room(priced), derivative -> run.end().pullRoom(priced, derivative));
    }

    /** Pulls on what a bin of this load adds to a guard. */
    private static void pullOwn(ModelStep instant, int guard, double load, double derivative) {
        if (instant.draft.roles.get(guard).hasTag()) {
            instant.factorPulls[guard] += derivative * load * instant.draft.tagScale(guard);
        } else {
            instant.least[guard].pull(load, derivative);
        }
    }

    private static double pullSum(List<Term> logs) {
        Term sum = softMaximum(logs, 1);
        sum.pull.accept(1);
        return sum.value;
    }

    private static Term softMaximum(List<Term> terms, double temperature) {
        double most = terms.stream().mapToDouble(Term::value).max().orElseThrow();
        double[] weights = terms.stream()
                .mapToDouble(term -> StrictMath.exp((term.value - most) / temperature))
                .toArray();
        double sum = Arrays.stream(weights).sum();
        return new Term(most + temperature * StrictMath.log(sum), derivative -> {
            for (int i = 0; i < weights.length; i++) {
                terms.get(i).pull.accept(derivative * weights[i] / sum);
            }
        });
    }
}
