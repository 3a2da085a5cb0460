package org.hearken.app.cli.analyze;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Locale;
import org.hearken.analysis.interference.Finding;
import org.hearken.app.offline.SignalCheck;
import org.hearken.app.report.FindingWording;
import org.jspecify.annotations.Nullable;

/**
 * One finding on one channel, as {@code hearken inspect} prints it. Its names are a public
 * interface.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
final class FindingJson {
  public final String kind;
  public final String channel;
  public @Nullable Double hz;
  public @Nullable Double rmsUv;
  public @Nullable Double heightUv;
  public @Nullable Integer fromMs;
  public @Nullable Integer toMs;
  public @Nullable Double share;
  public @Nullable Boolean inBand;
  public @Nullable Boolean locked;
  public final boolean reachesResult;
  public final String text;
  public final String remedy;

  private FindingJson(String channel, Finding finding) {
    this.channel = channel;
    kind = finding.kind().name().toLowerCase(Locale.ROOT);
    reachesResult = finding.reachesResult();
    text = FindingWording.size(finding) + " " + FindingWording.reach(finding);
    remedy = FindingWording.remedy(finding);
    if (finding instanceof Finding.Steady steady) {
      hz = steady.hz();
      rmsUv = steady.rmsUv();
      inBand = steady.inBand();
      locked = steady.lock() == Finding.Lock.UNKNOWN ? null : steady.lock() == Finding.Lock.LOCKED;
      heightUv = steady instanceof Finding.Pulses pulses ? pulses.pulse().heightUv() : null;
    } else if (finding instanceof Finding.Leak leak) {
      rmsUv = leak.size();
      fromMs = leak.crosstalk().fromMs();
      toMs = leak.crosstalk().toMs();
      inBand = leak.crosstalk().inBand();
      locked = true;
    } else {
      share = finding.size();
    }
  }

  static List<FindingJson> of(List<SignalCheck> checks) {
    return checks.stream()
        .flatMap(
            check ->
                check.findings().stream().map(finding -> new FindingJson(check.channel(), finding)))
        .toList();
  }
}
