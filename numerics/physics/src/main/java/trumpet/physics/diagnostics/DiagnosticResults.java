package trumpet.physics.diagnostics;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The results of the diagnostics that were due at one moment. */
public final class DiagnosticResults {
    private record Result<R>(Diagnostic<R> diagnostic, R value) {
        static <R> Result<R> of(Diagnostic<R> diagnostic, List<double[]> measurements) {
            return new Result<>(diagnostic, diagnostic.reduce(measurements));
        }

        void write(Moment moment, DiagnosticOutput output) throws IOException {
            diagnostic.write(value, moment, output);
        }
    }

    private final Moment moment;
    private final List<Result<?>> results = new ArrayList<>();

    /** {@code byPatch} has the measurements of each patch, in the mesh's order, by the index of their diagnostic. */
    public DiagnosticResults(List<Diagnostic<?>> diagnostics, Moment moment, List<Map<Integer, double[]>> byPatch) {
        this.moment = moment;
        for (int n = 0; n < diagnostics.size(); n++) {
            if (diagnostics.get(n).isDue(moment)) {
                List<double[]> measurements = new ArrayList<>();
                for (Map<Integer, double[]> patch : byPatch) {
                    double[] measurement = patch.get(n);
                    if (measurement != null) {
                        measurements.add(measurement);
                    }
                }
                results.add(Result.of(diagnostics.get(n), measurements));
            }
        }
    }

    /** Empty if no diagnostic of this class was due. */
    @SuppressWarnings("unchecked") // A Diagnostic<R> has a result of type R.
    public <R> Optional<R> of(Class<? extends Diagnostic<R>> type) {
        return results.stream()
                .filter(result -> type.isInstance(result.diagnostic()))
                .findFirst()
                .map(result -> (R) result.value());
    }

    public void write(DiagnosticOutput output) throws IOException {
        for (Result<?> result : results) {
            result.write(moment, output);
        }
    }
}
