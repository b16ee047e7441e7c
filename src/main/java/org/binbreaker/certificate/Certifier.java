package org.binbreaker.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.binbreaker.certificate.check.Certificate;
import org.binbreaker.certificate.check.plain.PlainGame;
import org.binbreaker.certificate.check.potential.ChargedGame;
import org.binbreaker.certificate.find.BestProof;
import org.binbreaker.certificate.find.ProofSearch;
import org.binbreaker.certificate.find.guard.GuardSearch;
import org.binbreaker.certificate.find.pair.PairSearch;
import org.binbreaker.certificate.find.potential.PotentialSearch;
import org.binbreaker.game.Game;
import org.binbreaker.game.Strategies;
import org.binbreaker.game.Value;
import org.binbreaker.method.Answer;
import org.binbreaker.method.Effort;
import org.binbreaker.method.Forecast;
import org.binbreaker.method.Method;
import org.binbreaker.method.Request;
import org.binbreaker.method.Row;
import org.binbreaker.support.BadInputException;
import org.binbreaker.support.StoppedException;
import org.binbreaker.support.Work;
import org.binbreaker.support.data.Json;

/**
 * Finds a proof that no adaptive adversary exceeds a number. The result depends on the game and the effort alone,
 * unless the work is stopped, when it is the best proof so far.
 *
 * <pre>{@code
 * Request request = Request.of(Game.of(1_000_000, "split:2"));
 * System.out.println(new Certifier(request).run(Work.onAllCores()).value());
 * }</pre>
 *
 * @param wantsPairs whether to look for a pair potential even at quick effort, as it is the argument that Coq can check
 */
public record Certifier(Request request, boolean wantsPairs) implements Method<Certifier.Result> {
    /** Under a time limit, each search but the last gets this share of what is left. */
    private static final double FIRST_SHARE = 0.4;

    public Certifier(Request request) {
        this(request, false);
    }

    /**
     * What a search gave.
     *
     * @param certificate a checked proof
     * @param stopped whether the search was cut short, which leaves the bound as sound but perhaps looser
     * @param byPairs the best checked proof by a pair potential, if one was found
     */
    public record Result(Certificate certificate, boolean stopped, Optional<Certificate> byPairs) implements Answer {
        @Override
        public Row row() {
            return Row.of(certificate.game(), "certify", "every adaptive one", value())
                    .withStopped(stopped);
        }

        @Override
        public Value.Bound value() {
            return certificate.value();
        }

        @Override
        public Optional<Json> certificateFile() {
            return Optional.of(certificate.toJson());
        }

        @Override
        public String command(String subject) {
            return "verify " + subject;
        }
    }

    /** It refuses only a strategy whose looking is not known to help. Where no argument helps, the bound is trivial. */
    @Override
    public void check() {
        PlainGame.of(request.game());
    }

    /** Whether {@link Effort#QUICK} gives this game a bound that is worth showing beside an attack. */
    public static boolean isQuick(Game game) {
        PlainGame games;
        try {
            games = PlainGame.of(game);
        } catch (BadInputException refused) {
            return false;
        }
        Game plain = games.plain();
        return GuardSearch.isSharp(games)
                || (hasPotential(plain) && new PotentialSearch(plain, Effort.QUICK).isSharp());
    }

    /** About the longest that it takes. */
    @Override
    public Forecast forecast() {
        return Forecast.ofSeconds(searches(PlainGame.of(request.game())).stream()
                .mapToDouble(ProofSearch::likelySeconds)
                .sum());
    }

    /** Tries each argument that suits the game, and gives the least bound that passed the checker. */
    @Override
    public Result run(Work work) {
        BestProof best = new BestProof(PlainGame.of(request.game()));
        List<ProofSearch> searches = searches(best.games());
        if (needsStopgap(best.games(), work)) {
            searches.add(0, new PotentialSearch(best.games().plain(), Effort.QUICK));
        }
        boolean stopped = false;
        for (int i = 0; i < searches.size(); i++) {
            try {
                searches.get(i).run(best, work.withShareOfTime(i + 1 < searches.size() ? FIRST_SHARE : 1));
            } catch (StoppedException e) {
                stopped = true;
            }
        }
        return new Result(best.certificate(), stopped, best.byPairs());
    }

    /** Guards take seconds to prove anything. Under a short time limit, even a potential that they outclass may count. */
    private boolean needsStopgap(PlainGame games, Work work) {
        double seconds = new GuardSearch(games, request.effort()).likelySeconds();
        return GuardSearch.outclassesPotential(games)
                && hasPotential(games.plain())
                && work.remaining()
                        .filter(left -> (double) left.toSeconds() < seconds)
                        .isPresent();
    }

    private List<ProofSearch> searches(PlainGame games) {
        Game plain = games.plain();
        List<ProofSearch> searches = new ArrayList<>();
        boolean triesPotential = hasPotential(plain) && !GuardSearch.outclassesPotential(games);
        if (triesPotential) {
            searches.add(new PotentialSearch(plain, request.effort()));
        }
        if (searches.isEmpty() || GuardSearch.mayBeatPotential(games, request.effort())) {
            searches.add(new GuardSearch(games, request.effort()));
        }
        boolean quick = request.effort() == Effort.QUICK;
        if (!quick && triesPotential && plain.strategy().distinct()) {
            withIndependentTargets(plain)
                    .ifPresent(neighbour -> searches.add(new PotentialSearch(neighbour, request.effort())));
        }
        // It comes last, since the bound so far tells it how high its tables must reach.
        if (PairSearch.suits(games.given()) && (wantsPairs || (!quick && PairSearch.mayBeatGuards(games.given())))) {
            searches.add(new PairSearch(games.given(), request.effort()));
        }
        return searches;
    }

    /** A proof for a worse defence often passes the checker as it is, and its search may have had more luck. */
    private static Optional<Game> withIndependentTargets(Game plain) {
        return Strategies.fixedParts(plain.strategy()).stream()
                .filter(parts -> parts <= plain.binsAfter(plain.rounds()))
                .mapToObj(parts -> PlainGame.with(plain, Strategies.named("split:" + parts), plain.objective()))
                .findFirst();
    }

    private static boolean hasPotential(Game plain) {
        return ChargedGame.obstacle(plain).isEmpty();
    }
}
