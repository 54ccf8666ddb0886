package rankone.experiment.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static rankone.Runs.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rankone.analysis.Blindness;
import rankone.experiment.Codec;
import rankone.experiment.Result;
import rankone.experiment.Settings;
import rankone.experiment.remedy.SearchOutcome;
import rankone.experiment.report.RunReport;
import rankone.greedy.Term;

class BlindSeedTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LEAK      | problem=svd rhs=geometric(0.5) blind=1 leak=1e-6
            MIXING    | blind=1
            MIXING    | seed=components(0,1,1,1,1,1,1,1,1,1)
            ROUND_OFF | problem=svd rhs=rotated(geometric(0.5)) blind=1
            ROUND_OFF | problem=svd size=31 rhs=sin(2*pi*x)*sin(2*pi*y)+0.5*sin(pi*x)*sin(pi*y) seed=ones
            ROUND_OFF | diffusion=laplacian rhs=identity size=8 seed=components(0,1,1,1,1,1,1,1)
            """)
    void eachRescueIsNamedAndANearbyRunMisses(Blindness.Rescue reason, String settings) {
        Result result = run(settings.split(" "));
        assertThat(result.blindness().get(0).rescue()).hasValue(reason);
        assertThat(result.verdict().text()).containsPattern(Codec.word(reason) + "( δ)? let the run find it");
        assertThat(new RunReport(result, List.of())
                        .json(SearchOutcome.NONE)
                        .at("/triplets/0/rescuedBy")
                        .asText())
                .isEqualTo(Codec.word(reason));
        assertThat(Result.of(NearbyMiss.of(result, 1).orElseThrow().experiment())
                        .missed())
                .contains(1);
    }

    @Test
    void theReportListsEachTripletWithItsTerm() {
        JsonNode triplets = new RunReport(run("problem=svd", "rhs=geometric(0.5)", "size=3", "blind=2"), List.of())
                .json(SearchOutcome.NONE)
                .path("triplets");
        assertThat(triplets.toString().replace("\"", ""))
                .isEqualTo(
                        "[{k:1,sigma:1.0,state:found,term:1,rescuedBy:null},"
                                + "{k:2,sigma:0.5,state:missed,term:null,rescuedBy:null},{k:3,sigma:0.25,state:found,term:2,rescuedBy:null}]");
    }

    @Test
    void aSeedThatSeesEverythingNeedsNoRescue() {
        assertThat(run().blindness()).isEmpty();
        assertThat(run("blind=1", "step=certified", "size=3").blindness()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.5, ones, 1e-4, 1.466e-10", "0.5, ones, 1e-8, 2.891e-18", "0.7, uniform, 1e-3,", "0.3, normal, 1e-6,"
    })
    void theBoundaryOfTheMissMapIsWhereBisectionFindsIt(double ratio, String seed, double tolerance, Double known) {
        Result base = run(
                "problem=svd",
                "rhs=geometric(" + ratio + ")",
                "seed=" + seed,
                "blind=1",
                "max-terms=1",
                "sweep-tolerance=" + tolerance);
        double misses = 1e-30;
        double finds = 1e-2;
        while (finds > misses * (1 + 1e-6)) {
            double leak = Math.sqrt(misses * finds);
            if (Result.of(base.experiment().with(Settings.LEAK, leak))
                            .analysis()
                            .at(1)
                            .triplet()
                    == 1) {
                finds = leak;
            } else {
                misses = leak;
            }
        }
        assertThat(new MissMap(base).boundary(tolerance)).isCloseTo(finds, withinPercentage(0.05));
        if (known != null) {
            assertThat(finds).isCloseTo(known, withinPercentage(0.05));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"step=fixed-point", "step=accelerated", "step=minimal-residual", "max-sweeps=6"})
    void aCellOfTheMissMapIsTheFirstTermOfTheRunWithItsSettings(String method) {
        Result base = run("problem=svd", "rhs=geometric(0.5)", "blind=1", "max-terms=1", method);
        OutcomeMap.Picture picture = new MissMap(base).outcomes().fill(draft -> {});
        int intervals = picture.cells().length - 1;
        Random random = new Random(1);
        for (int k = 0; k < 40; k++) {
            int i = random.nextInt(intervals + 1);
            int j = random.nextInt(intervals + 1);
            Result result = Result.of(base.experiment()
                    .with(Settings.SWEEP_TOLERANCE, StrictMath.pow(10, -10 + 9.0 * i / intervals))
                    .with(Settings.LEAK, StrictMath.pow(10, -24 + 24.0 * j / intervals)));
            Term term = result.run().term(1);
            OutcomeMap.Outcome outcome = picture.outcomes().get(picture.cells()[i][j]);
            assertThat(picture.sweeps()[i][j]).isEqualTo(term.sweeps());
            assertThat(outcome.settled()).isEqualTo(term.settled());
            if (term.settled()) {
                assertThat(outcome.triplet())
                        .isEqualTo(new MissMap(base).triplets().nearest(term.product()) + 1);
            }
        }
    }
}
