package trumpet.actors.cluster;

import scala.jdk.javaapi.CollectionConverters;
import scala.collection.immutable.Seq;
import org.apache.pekko.cluster.JoinConfigCompatChecker;
import org.apache.pekko.cluster.ConfigValidation;

import com.typesafe.config.Config;
import java.util.List;

/** Keeps a node of another version from joining: it might not compute the same bits, or read the same messages. */
public final class VersionCheck extends JoinConfigCompatChecker {
    @Override
    public Seq<String> requiredKeys() {
        return CollectionConverters.asScala(List.of(PekkoSettings.VERSION_KEY)).toSeq();
    }

    @Override
    public ConfigValidation check(Config toCheck, Config actual) {
        return JoinConfigCompatChecker.fullMatch(requiredKeys(), toCheck, actual);
    }
}
