package trumpet.evolution;

import java.util.List;
import trumpet.scheme.mesh.Region;

/** What a finished step tells the planning of a later one. */
public record StepForecast(double stableStep, List<Region.Ball> trackFocus, List<Region.Ball> horizonFocus) {}
