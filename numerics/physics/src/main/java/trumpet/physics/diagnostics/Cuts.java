package trumpet.physics.diagnostics;

import java.util.List;

/** The state along the lines of {@code output.cuts}, in a file for each line and time. */
final class Cuts extends PointStates {
    Cuts(DiagnosticSetup setup) {
        super(
                setup,
                "cuts",
                () -> setup.settings().cuts().stream()
                        .flatMap(cut -> cut.points().stream())
                        .toList());
    }

    @Override
    public boolean isDue(Moment moment) {
        return moment.isLanding() && !settings.cuts().isEmpty();
    }

    @Override
    public void write(List<double[]> states, Moment moment, DiagnosticOutput output) {
        int first = 0;
        for (int n = 0; n < settings.cuts().size(); n++) {
            List<double[]> points = settings.cuts().get(n).points();
            output.writeCut(n + 1, rows(moment, points, states.subList(first, first + points.size())));
            first += points.size();
        }
    }
}
