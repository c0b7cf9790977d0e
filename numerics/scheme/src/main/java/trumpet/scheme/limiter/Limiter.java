package trumpet.scheme.limiter;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import trumpet.scheme.Method;
import trumpet.scheme.Representation;
import trumpet.scheme.element.Element;
import trumpet.scheme.element.Projections;
import trumpet.scheme.element.Workspace;
import trumpet.scheme.exchange.BoundaryData;
import trumpet.scheme.exchange.Channel;
import trumpet.scheme.exchange.Channels;
import trumpet.scheme.exchange.Connectivity;
import trumpet.scheme.exchange.ElementFace;
import trumpet.scheme.mesh.Cell;
import trumpet.scheme.mesh.Link;
import trumpet.scheme.subcell.FiniteVolumes;

/**
 * The a posteriori limiter of one patch. A DG element whose step breaks the {@link MaximumPrinciple}, or ends in an
 * unphysical state, is a troubled cell. Its step is recomputed with {@link FiniteVolumes} from the old subcell means,
 * and each of its faces gets a {@link FluxCorrection}. A step calls {@link #offer}, {@link #judge}, {@link #activate},
 * {@link #share}, {@link #recompute} and {@link #correctFluxes}, in this order.
 */
public final class Limiter {
    private final Channels channels;
    private final List<Candidate> candidates;
    private final List<FluxCorrection> corrections = new ArrayList<>();

    public Limiter(Connectivity connectivity, Method method) {
        channels = connectivity.channels;
        candidates = connectivity.patchElements.stream()
                .map(patchElement -> new Candidate(method, patchElement))
                .toList();
        Map<Cell, Candidate> byCell = candidates.stream()
                .collect(Collectors.toMap(candidate -> candidate.oldMeans.cell(), candidate -> candidate));
        for (Candidate candidate : candidates) {
            Cell cell = candidate.oldMeans.cell();
            for (Cell other : connectivity.mesh.touching(cell)) {
                Candidate inside = byCell.get(other);
                if (inside != null) {
                    candidate.touching.add(inside);
                } else {
                    candidate.rangeOutlets.add(channels.to(other, BoundaryData.Kind.RANGES)
                            .slot(cell, 0, MaximumPrinciple.length(method), 1));
                    candidate.foreignRanges.add(channels.from(other, BoundaryData.Kind.RANGES)
                            .slot(other, 0, MaximumPrinciple.length(method), 1));
                }
            }
            for (int face = 0; face < 2 * method.dimensions(); face++) {
                List<Link> links = connectivity.mesh.links(cell, face);
                if (links.isEmpty() || links.get(0).levelStep() != 0) {
                    candidate.standIn.ghosts.add(connectivity.ghostFace(Representation.AVERAGES, face, links));
                }
            }
        }
        for (ElementFace elementFace : connectivity.elementFaces) {
            corrections.add(new FluxCorrection(
                    requireNonNull(byCell.get(elementFace.link().own())),
                    elementFace,
                    byCell.get(elementFace.link().other().cell()),
                    connectivity,
                    method));
        }
    }

    /**
     * As {@link Projections#sample}, but with the limiter an element may start as a troubled cell, with the function's
     * own subcell means. It does if their range and the polynomial's differ by more than the maximum principle allows,
     * as at a discontinuity.
     */
    public static Element initialElement(
            Workspace workspace, Cell cell, Representation representation, Projections.StateFunction function) {
        Method method = workspace.method();
        Element element = Projections.sample(method, cell, representation, function);
        if (representation.isSubcell() || method.safeguards().limiterTolerance().isEmpty()) {
            return element;
        }
        Element means = Projections.sample(method, cell, Representation.AVERAGES, function);
        double[] range = new double[MaximumPrinciple.length(method)];
        double[] bounds = new double[range.length];
        MaximumPrinciple principle = workspace.get(MaximumPrinciple.OWN);
        principle.measure(element, range);
        principle.measure(means, bounds);
        boolean faithful = principle.isWithin(range, bounds) && principle.isWithin(bounds, range);
        return faithful ? element : Projections.limited(workspace, cell, means.state());
    }

    /**
     * Notes the old states, and writes their ranges for other patches; for coarser ones only if their step starts too.
     */
    public void offer(Workspace workspace, boolean toCoarser) {
        for (Candidate candidate : candidates) {
            candidate.remember(workspace);
            for (Channel.Slot slot : candidate.rangeOutlets) {
                if (toCoarser || slot.channel().levelStep >= 0) {
                    System.arraycopy(candidate.oldRange, 0, slot.data(), slot.offset(0), candidate.oldRange.length);
                }
            }
        }
    }

    public void judge(Workspace workspace) {
        candidates.forEach(candidate -> candidate.judge(workspace));
    }

    /** Decides, once all flags have arrived, which channels carry ghosts and traces of troubled cells in this step. */
    public void activate(Channel[] incoming, Channel[] outgoing) {
        for (Channel[] direction : List.of(incoming, outgoing)) {
            for (Channel channel : direction) {
                channel.active = channel.kind != BoundaryData.Kind.LIMITER_GHOSTS
                        && channel.kind != BoundaryData.Kind.LIMITER_TRACES;
            }
        }
        corrections.forEach(FluxCorrection::activateChannels);
    }

    public void share(Workspace workspace) {
        corrections.forEach(correction -> correction.share(workspace));
    }

    /** Takes the step again on subcells for each troubled cell, and returns their number. */
    public int recompute(Workspace workspace, double step, int third) {
        int troubled = 0;
        for (Candidate candidate : candidates) {
            if (candidate.troubled) {
                troubled++;
                channels.recomputed.open(0);
                candidate.prepareOldMeans(workspace);
                double[] next = candidate.standIn.predictSubcells(candidate.oldMeans, workspace, step, third);
                candidate.standIn.element.replaceState(next);
                candidate.patchElement.outerBoundaries.forEach(
                        face -> face.applyToSubcells(workspace.get(FiniteVolumes.OWN), next, step, workspace));
            }
        }
        return troubled;
    }

    public void correctFluxes(Workspace workspace, double step, int third) {
        corrections.forEach(correction -> correction.correctFluxes(workspace, step, third));
        candidates.forEach(Candidate::conclude);
    }
}
