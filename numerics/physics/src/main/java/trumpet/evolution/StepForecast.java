package trumpet.evolution;

import java.util.List;
import trumpet.scheme.mesh.Region;

/**
 * What a finished step tells the planning of a later one.
 *
 * @param trackRegions where the punctures can be by then
 * @param horizonRegions where a search for their horizons can lead
 * @param mergerTime when a common horizon was first found; infinite until then
 */
public record StepForecast(
        double stableStep, List<Region.Ball> trackRegions, List<Region.Ball> horizonRegions, double mergerTime) {
    StepForecast withStableStep(double step) {
        return new StepForecast(step, trackRegions, horizonRegions, mergerTime);
    }
}
