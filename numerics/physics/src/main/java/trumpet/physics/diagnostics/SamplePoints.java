package trumpet.physics.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import trumpet.scheme.Method;
import trumpet.scheme.element.Element;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Domain;
import trumpet.scheme.mesh.Location;

/**
 * A numbered list of points at which a diagnostic samples the solution. They are indexed by the cell that holds them on
 * each level, which no regrid changes. Threads share the index.
 */
public final class SamplePoints {
    /** Gives the values at one point. */
    public interface Sampler {
        double[] at(int point, Element element, Location location);
    }

    private record Key(String name) {}

    private record Place(int point, Location location) {}

    private final Domain domain;
    private final List<double[]> points;
    private final ConcurrentMap<Integer, Map<Cell, List<Place>>> byLevel = new ConcurrentHashMap<>();

    private SamplePoints(Domain domain, List<double[]> points) {
        this.domain = domain;
        this.points = points;
    }

    /** All instances of a diagnostic get the same object for the same name. */
    public static SamplePoints named(String name, Method method, Supplier<List<double[]>> points) {
        return method.operator(
                new Key(name), SamplePoints.class, () -> new SamplePoints(method.domain(), points.get()));
    }

    /** A patch's measurement: for each point that lies in it, the point's number and then its values. */
    public double[] sample(List<Element> elements, Sampler sampler) {
        DoubleStream.Builder samples = DoubleStream.builder();
        for (Element element : elements) {
            Map<Cell, List<Place>> index =
                    byLevel.computeIfAbsent(element.cell().level(), this::index);
            for (Place place : index.getOrDefault(element.cell(), List.of())) {
                samples.add(place.point());
                for (double value : sampler.at(place.point(), element, place.location())) {
                    samples.add(value);
                }
            }
        }
        return samples.build().toArray();
    }

    private Map<Cell, List<Place>> index(int level) {
        return IntStream.range(0, points.size())
                .mapToObj(point -> new Place(point, domain.locate(points.get(point), level)))
                .collect(Collectors.groupingBy(place -> place.location().leaf().cell()));
    }

    /** Sorts the samples of all patches, of {@code width} values each, by their points. */
    public List<double[]> gather(List<double[]> measurements, int width) {
        double[][] values = new double[points.size()][];
        for (double[] samples : measurements) {
            for (int at = 0; at < samples.length; at += 1 + width) {
                values[(int) samples[at]] = Arrays.copyOfRange(samples, at + 1, at + 1 + width);
            }
        }
        return List.of(values);
    }
}
