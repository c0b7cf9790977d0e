package trumpet.actors.codec;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import trumpet.proto.Stored;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.basis.Packing;
import trumpet.scheme.element.Element;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.MeshPlan;

/** Cells, meshes and elements. */
public final class MeshCodec {
    private MeshCodec() {}

    public static Stored.Cells encode(Collection<Cell> cells) {
        Stored.Cells.Builder builder = Stored.Cells.newBuilder();
        cells.forEach(cell -> builder.addIndices(cell.level())
                .addIndices(cell.x())
                .addIndices(cell.y())
                .addIndices(cell.z()));
        return builder.build();
    }

    public static List<Cell> decode(Stored.Cells cells) {
        return IntStream.range(0, cells.getIndicesCount() / 4)
                .mapToObj(n -> new Cell(
                        cells.getIndices(4 * n),
                        cells.getIndices(4 * n + 1),
                        cells.getIndices(4 * n + 2),
                        cells.getIndices(4 * n + 3)))
                .toList();
    }

    public static Stored.MeshPlan encode(MeshPlan plan) {
        return Stored.MeshPlan.newBuilder()
                .setRefined(encode(new TreeSet<>(plan.refined())))
                .setSubcells(encode(new TreeSet<>(plan.subcells())))
                .build();
    }

    public static MeshPlan decode(Stored.MeshPlan plan) {
        return new MeshPlan(new HashSet<>(decode(plan.getRefined())), new HashSet<>(decode(plan.getSubcells())));
    }

    public static Stored.Elements encode(Collection<Element> elements, Method method) {
        int rows = method.system().rows();
        Function<double[], ByteString> pack = points -> Doubles.toBytes(Packing.pack(points, method.width(), rows));
        Stored.Elements.Builder all = Stored.Elements.newBuilder().setRows(rows);
        for (Element element : elements) {
            Stored.Element.Builder one = all.addElementsBuilder()
                    .setCell(encode(List.of(element.cell())))
                    .setRepresentation(Stored.Element.Representation.valueOf(
                            element.representation().name()))
                    .setState(pack.apply(element.state()));
            if (element.isLimited()) {
                one.setLimited(pack.apply(element.resolved().state()));
            }
            for (Element.Past past : element.history()) {
                one.addHistoryBuilder().setRhs(pack.apply(past.rhs())).setStep(past.step());
            }
            for (Element.Exterior exterior : element.exteriors()) {
                one.addExteriorsBuilder()
                        .setFace(exterior.face())
                        .setState(pack.apply(exterior.state()))
                        .setForcing(pack.apply(exterior.forcing()));
            }
        }
        return all.build();
    }

    /** Elements that another node of this run has encoded. */
    public static List<Element> decode(Stored.Elements all, Method method) {
        return decode(
                all, method, IntStream.range(0, method.system().rows()).boxed().toList());
    }

    /** {@code storedRows} has, for each row of the system, its place in a stored point. */
    public static List<Element> decode(Stored.Elements all, Method method, List<Integer> storedRows) {
        int[] rows = storedRows.stream().mapToInt(row -> row).toArray();
        if (Collections.max(storedRows) >= all.getRows()) {
            throw new IllegalArgumentException("The stored points have only " + all.getRows() + " variables");
        }
        Function<ByteString, double[]> unpack = bytes -> select(Doubles.of(bytes), all.getRows(), rows, method.width());
        List<Element> elements = new ArrayList<>();
        for (Stored.Element one : all.getElementsList()) {
            Element element = new Element(
                    decode(one.getCell()).get(0),
                    Representation.valueOf(one.getRepresentation().name()),
                    unpack.apply(one.getState()));
            one.getHistoryList()
                    .forEach(past ->
                            element.history().add(new Element.Past(unpack.apply(past.getRhs()), past.getStep())));
            one.getExteriorsList()
                    .forEach(exterior -> element.exteriors()
                            .add(new Element.Exterior(
                                    exterior.getFace(),
                                    unpack.apply(exterior.getState()),
                                    unpack.apply(exterior.getForcing()))));
            if (!one.getLimited().isEmpty()) {
                element.limit(unpack.apply(one.getLimited()));
            }
            elements.add(element);
        }
        return elements;
    }

    private static double[] select(double[] stored, int storedWidth, int[] rows, int width) {
        double[] points = new double[stored.length / storedWidth * width];
        for (int point = 0; point < stored.length / storedWidth; point++) {
            for (int row = 0; row < rows.length; row++) {
                points[point * width + row] = stored[point * storedWidth + rows[row]];
            }
        }
        return points;
    }
}
