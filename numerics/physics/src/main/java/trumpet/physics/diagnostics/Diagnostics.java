package trumpet.physics.diagnostics;

import java.util.ArrayList;
import java.util.List;

/** The diagnostics of every run. */
public final class Diagnostics {
    private Diagnostics() {}

    /** A diagnostic is registered here even if a case can turn it off; its {@link Diagnostic#isDue} decides. */
    public static List<Diagnostic<?>> all(DiagnosticSetup setup) {
        List<Diagnostic<?>> all = new ArrayList<>();
        all.add(new VolumeNorms(setup));
        all.add(new Probes(setup));
        all.add(new Cuts(setup));
        WaveExtraction waves = new WaveExtraction(setup);
        all.add(waves);
        all.add(new SphereGauges(setup, waves));
        all.add(FieldTiles.slices(setup));
        all.add(FieldTiles.volumes(setup));
        all.add(new LeastLapse(setup));
        all.add(new StateHash());
        return all;
    }
}
