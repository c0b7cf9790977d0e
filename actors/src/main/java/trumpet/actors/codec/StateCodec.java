package trumpet.actors.codec;

import java.util.List;
import trumpet.evolution.RunState;
import trumpet.evolution.StepForecast;
import trumpet.physics.diagnostics.Counts;
import trumpet.physics.holes.Holes;
import trumpet.physics.holes.Horizon;
import trumpet.physics.holes.Track;
import trumpet.proto.Stored;
import trumpet.scheme.mesh.MeshPlan;
import trumpet.scheme.mesh.Region;

/** The state of a run apart from its elements. */
public final class StateCodec {
    private StateCodec() {}

    public static Stored.RunState encode(RunState state) {
        Stored.RunState.Builder builder = Stored.RunState.newBuilder()
                .setStep(state.step())
                .setTime(state.time())
                .setElementUpdates(state.elementUpdates())
                .setRecomputed(state.counts().recomputed())
                .setRepairs(state.counts().repairs());
        for (StepForecast forecast : state.forecasts()) {
            Stored.StepForecast.Builder stored = builder.addForecastsBuilder()
                    .setStableStep(forecast.stableStep())
                    .addAllTrackRegions(encode(forecast.trackRegions()))
                    .addAllHorizonRegions(encode(forecast.horizonRegions()));
            if (Double.isFinite(forecast.mergerTime())) {
                stored.setMergerTime(forecast.mergerTime());
            }
        }
        for (Track track : state.holes().tracks()) {
            builder.addTracksBuilder()
                    .addAllPosition(Doubles.toList(track.position()))
                    .addAllVelocity(Doubles.toList(track.velocity()));
        }
        for (Horizon horizon : state.holes().horizons()) {
            builder.addHorizonsBuilder()
                    .setNumber(horizon.number())
                    .addAllOrigin(Doubles.toList(horizon.origin()))
                    .addAllShape(Doubles.toList(horizon.shape()))
                    .addAllCentroid(Doubles.toList(horizon.centroid()))
                    .addAllRadii(Doubles.toList(horizon.radii()))
                    .setArea(horizon.area())
                    .addAllAngularMomentum(Doubles.toList(horizon.angularMomentum()));
        }
        MeshPlan next = state.nextPlan();
        if (next != null) {
            builder.setNextPlan(MeshCodec.encode(next));
        }
        return builder.build();
    }

    public static RunState decode(Stored.RunState state) {
        List<StepForecast> forecasts = state.getForecastsList().stream()
                .map(forecast -> new StepForecast(
                        forecast.getStableStep(),
                        decode(forecast.getTrackRegionsList()),
                        decode(forecast.getHorizonRegionsList()),
                        forecast.hasMergerTime() ? forecast.getMergerTime() : Double.POSITIVE_INFINITY))
                .toList();
        List<Track> tracks = state.getTracksList().stream()
                .map(track -> new Track(Doubles.of(track.getPositionList()), Doubles.of(track.getVelocityList())))
                .toList();
        List<Horizon> horizons = state.getHorizonsList().stream()
                .map(horizon -> new Horizon(
                        horizon.getNumber(),
                        Doubles.of(horizon.getOriginList()),
                        Doubles.of(horizon.getShapeList()),
                        Doubles.of(horizon.getCentroidList()),
                        Doubles.of(horizon.getRadiiList()),
                        horizon.getArea(),
                        Doubles.of(horizon.getAngularMomentumList())))
                .toList();
        return new RunState(
                state.getStep(),
                state.getTime(),
                new Counts(state.getElementUpdates(), state.getRecomputed(), state.getRepairs()),
                forecasts,
                new Holes(tracks, horizons),
                state.hasNextPlan() ? MeshCodec.decode(state.getNextPlan()) : null);
    }

    static List<Stored.Ball> encode(List<Region.Ball> balls) {
        return balls.stream()
                .map(ball -> Stored.Ball.newBuilder()
                        .addAllCentre(Doubles.toList(ball.centre()))
                        .setRadius(ball.radius())
                        .build())
                .toList();
    }

    static List<Region.Ball> decode(List<Stored.Ball> balls) {
        return balls.stream()
                .map(ball -> new Region.Ball(Doubles.of(ball.getCentreList()), ball.getRadius()))
                .toList();
    }
}
