package trumpet.physics.diagnostics;

import java.io.IOException;
import java.util.List;

/** The state at the points of {@code output.probes}, in probes.csv. */
public final class Probes extends PointStates {
    private static final String FILE = "probes.csv";

    Probes(DiagnosticSetup setup) {
        super(setup, "probes", setup.settings()::probes);
    }

    @Override
    public boolean isDue(Moment moment) {
        return moment.isRow() && !settings.probes().isEmpty();
    }

    @Override
    public void write(List<double[]> states, Moment moment, DiagnosticOutput output) throws IOException {
        output.appendRows(FILE, rows(moment, settings.probes(), states));
    }

    @Override
    public List<String> series() {
        return List.of(FILE);
    }
}
