package trumpet.scheme.exchange;

import org.jspecify.annotations.Nullable;
import trumpet.kernels.Blocks;
import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
import trumpet.kernels.NodalLifts;
import trumpet.kernels.VectorOps;
import trumpet.scheme.Evaluator;
import trumpet.scheme.basis.TensorMap;
import trumpet.scheme.element.BlockLayout;
import trumpet.scheme.element.FaceRiemannSolver;
import trumpet.scheme.element.Workspace;

/**
 * The corrector at one face. It projects both traces to the mortar, solves the Riemann problems there, projects the
 * face term D back, and adds Δt lift(D) to the element.
 *
 * <p>Between levels, only the finer side solves Riemann problems. It sums Δt D of the coarser side over its elements
 * and steps, and the coarser element lifts that sum. Both levels thus use the same flux, which is the conservation that
 * other AMR codes restore by refluxing.
 *
 * @param forOwn whether the element that has this face takes its term
 * @param twin a neighbour of the same patch and representation, which takes its term from the same Riemann solution
 * @param forCoarser whether a coarser neighbour's term is added to its sum
 */
public record FaceTerm(
        ElementFace elementFace, boolean forOwn, @Nullable PatchElement twin, boolean forCoarser) {
    /**
     * Adds the term. A negative step takes back a term that was added before.
     *
     * @param third the third of a coarser neighbour's step that this step covers
     */
    public void apply(Workspace workspace, double step, int third) {
        Mortar mortar = elementFace.mortar();
        if (mortar.inBlocks) {
            applyInBlocks(workspace, step, third);
            return;
        }
        if (elementFace.link().levelStep() > 0) {
            elementFace.patchElement().lift(mortar.face, returned(elementFace, workspace), workspace);
            return;
        }
        Channel.Slot sum = forCoarser ? elementFace.forCoarser() : null;
        int length = mortar.ownToMortar.outputLength();
        FaceRiemannSolver solver = solve(workspace, third, twin != null || sum != null);
        double[] term = workspace.faceBuffer(0);
        if (forOwn) {
            VectorOps.simdScale(step, solver.termOf(mortar.face), 0, term, 0, length);
            if (!mortar.mortarToOwn.isIdentity()) {
                mortar.mortarToOwn.set(term, 0, workspace.faceBuffer(1), 0, workspace.scratch());
            }
            elementFace
                    .patchElement()
                    .lift(mortar.face, workspace.faceBuffer(mortar.mortarToOwn.isIdentity() ? 0 : 1), workspace);
        }
        if (twin != null || sum != null) {
            VectorOps.simdScale(step, solver.termOf(mortar.face ^ 1), 0, term, 0, length);
        }
        if (twin != null) {
            twin.lift(mortar.face ^ 1, term, workspace);
        }
        if (sum != null) {
            mortar.mortarToOther.add(term, 0, sum.data(), sum.offset(0), workspace.scratch());
        }
    }

    /** As {@link #apply}, with both traces in blocks and at Gauss nodes, so that this side needs no projection. */
    private void applyInBlocks(Workspace workspace, double step, int third) {
        Mortar mortar = elementFace.mortar();
        PatchElement own = elementFace.patchElement();
        BlockLayout layout = workspace.blockFace();
        int face = mortar.face;
        boolean fromFiner = elementFace.link().levelStep() > 0;
        TensorMap map = fromFiner ? mortar.turn : mortar.otherToMortar;
        double[] theirs = elementFace.other().data();
        int theirsAt = elementFace.other().offset(third);
        if (fromFiner || !map.isIdentity() || mortar.flips != 0) {
            map.set(theirs, theirsAt, workspace.faceBuffer(0), Lanes.PAD, workspace.scratch());
            theirs = workspace.faceBuffer(0);
            theirsAt = Lanes.PAD;
            layout.mirror(mortar.flips, theirs, theirsAt);
        }
        if (fromFiner) {
            own.liftBlocks(face, theirs, workspace);
            return;
        }
        solveInBlocks(workspace, theirs, theirsAt, step);
        Channel.Slot sum = elementFace.forCoarser();
        if (sum != null) {
            mortar.mortarToOther.add(
                    workspace.faceBuffer(1), Lanes.PAD, sum.data(), sum.offset(0), workspace.scratch());
        }
    }

    /**
     * Solves one vector of Riemann problems at a time, and lifts their terms straight from the frame. A coarser
     * neighbour's term is left in the workspace's face buffer 1.
     */
    private void solveInBlocks(Workspace workspace, double[] theirs, int theirsAt, double step) {
        int face = elementFace.mortar().face;
        BlockLayout layout = workspace.blockFace();
        Frame jump = workspace.evaluator(elementFace.link().own().level()).jump(face / 2, false);
        double[] frame = jump.data();
        int rows = jump.inputs() / 2;
        int variables = jump.outputs() / 2;
        // At its upper face, an element is the lower side.
        int side = 1 - face % 2;
        int ownTerm = jump.output(side * variables);
        int otherTerm = jump.output((1 - side) * variables);
        NodalLifts.Term term = new NodalLifts.Term(frame, Lanes.COUNT, variables, step);
        Channel.Slot own = elementFace.own();
        for (int first = 0; first < layout.groups(); first += Blocks.GROUPS_PER_VECTOR) {
            layout.toLanes(own.data(), own.offset(0), first, frame, jump.input(side * rows), rows);
            layout.toLanes(theirs, theirsAt, first, frame, jump.input((1 - side) * rows), rows);
            jump.run();
            for (int n = 0; n < Blocks.GROUPS_PER_VECTOR; n++) {
                int lane = n * Blocks.GROUP;
                elementFace.patchElement().liftGroup(face, first + n, term, ownTerm + lane, workspace.method());
                if (twin != null) {
                    twin.liftGroup(face ^ 1, first + n, term, otherTerm + lane, workspace.method());
                }
            }
            if (elementFace.forCoarser() != null) {
                VectorOps.simdScale(step, frame, otherTerm, frame, otherTerm, variables * Lanes.COUNT);
                layout.fromLanes(frame, otherTerm, variables, workspace.faceBuffer(1), Lanes.PAD, first);
            }
        }
    }

    /**
     * The element's face term, integrated over its step, as its finer neighbours have summed it. The result is in the
     * element's own orientation, in the workspace's face buffer 0.
     */
    public static double[] returned(ElementFace elementFace, Workspace workspace) {
        double[] term = workspace.faceBuffer(0);
        Mortar mortar = elementFace.mortar();
        mortar.turn.set(elementFace.other().data(), elementFace.other().offset(0), term, 0, workspace.scratch());
        workspace.method().mirror(mortar.flips, term, 0, mortar.turn.outputLength());
        return term;
    }

    private FaceRiemannSolver solve(Workspace workspace, int third, boolean forBoth) {
        Mortar mortar = elementFace.mortar();
        int length = mortar.ownToMortar.outputLength();
        double[] mine = elementFace.own().data();
        int mineAt = elementFace.own().offset(0);
        if (!mortar.ownToMortar.isIdentity()) {
            mortar.ownToMortar.set(mine, mineAt, workspace.faceBuffer(0), 0, workspace.scratch());
            mine = workspace.faceBuffer(0);
            mineAt = 0;
        }
        double[] theirs = elementFace.other().data();
        int theirsAt = elementFace.other().offset(third);
        if (!mortar.otherToMortar.isIdentity() || mortar.flips != 0) {
            mortar.otherToMortar.set(theirs, theirsAt, workspace.faceBuffer(1), 0, workspace.scratch());
            theirs = workspace.faceBuffer(1);
            theirsAt = 0;
            workspace.method().mirror(mortar.flips, theirs, 0, length);
        }
        Evaluator evaluator = workspace.evaluator(elementFace.link().own().level());
        Frame jump = evaluator.jump(mortar.face / 2, mortar.betweenMeans);
        workspace
                .faces()
                .solveFrom(
                        mortar.face,
                        jump,
                        mine,
                        mineAt,
                        theirs,
                        theirsAt,
                        length / workspace.method().width(),
                        forBoth);
        return workspace.faces();
    }
}
