package trumpet.scheme.exchange;

import org.jspecify.annotations.Nullable;
import trumpet.kernels.Frame;
import trumpet.kernels.Lanes;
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
        Channel.Slot sum = elementFace.forCoarser();
        FaceRiemannSolver solver = workspace.faces();
        solver.solveBlocks(
                face,
                workspace.evaluator(elementFace.link().own().level()).jump(face / 2, false),
                layout,
                new FaceRiemannSolver.Trace(
                        elementFace.own().data(), elementFace.own().offset(0)),
                new FaceRiemannSolver.Trace(theirs, theirsAt),
                twin != null || sum != null,
                step);
        own.liftBlocks(face, solver.blockTerm(face), workspace);
        if (twin != null) {
            twin.liftBlocks(face ^ 1, solver.blockTerm(face ^ 1), workspace);
        }
        if (sum != null) {
            mortar.mortarToOther.add(
                    solver.blockTerm(face ^ 1), Lanes.PAD, sum.data(), sum.offset(0), workspace.scratch());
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
