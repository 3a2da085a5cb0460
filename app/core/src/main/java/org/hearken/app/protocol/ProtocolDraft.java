package org.hearken.app.protocol;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hearken.analysis.AgeGroup;
import org.hearken.analysis.AnalysisSettings;
import org.hearken.analysis.DetectorKind;
import org.hearken.analysis.PresentFloor;
import org.hearken.analysis.threshold.SearchKind;
import org.hearken.stimulus.text.Messages;

/**
 * A protocol's fields as a file or the editor gave them, not yet checked.
 *
 * @param values text, numbers, booleans and lists of them; a field may be missing
 */
public record ProtocolDraft(Map<ProtocolField, Object> values) {
  private static final int LONGEST_QUOTE = 60;

  public ProtocolDraft {
    Map<ProtocolField, Object> whole = new HashMap<>(values);
    // A file may leave these out. A wrong noise limit is then one complaint, and not two.
    double absentUv =
        values.get(ProtocolField.NOISE_LIMIT) instanceof Number limit
                && ProtocolField.NOISE_LIMIT.rule().accepts(limit)
            ? limit.doubleValue()
            : 1;
    PresentFloor floor = PresentFloor.standard(absentUv);
    whole.putIfAbsent(ProtocolField.PRESENT_SWEEPS, floor.sweeps());
    whole.putIfAbsent(ProtocolField.PRESENT_NOISE, plain(floor.noiseUv()));
    whole.putIfAbsent(ProtocolField.STEP, Protocol.USUAL_STEP_DB);
    whole.putIfAbsent(ProtocolField.CONFIRM, false);
    values = Map.copyOf(whole);
  }

  public static ProtocolDraft of(Protocol protocol) {
    Map<ProtocolField, Object> values = new EnumMap<>(ProtocolField.class);
    for (ProtocolField field : ProtocolField.values()) {
      values.put(field, valueOf(protocol, field));
    }
    return new ProtocolDraft(values);
  }

  /** For each field that is wrong, what it may hold, worded to follow "must be". */
  public Map<ProtocolField, String> problems() {
    return ProtocolCheck.problems(this);
  }

  /** Throws {@link ProtocolException}, with a line for each field that is wrong. */
  public Protocol protocol() {
    List<String> complaints = complaints();
    if (!complaints.isEmpty()) {
      throw new ProtocolException(String.join("\n", complaints));
    }
    AnalysisSettings analysis =
        new AnalysisSettings(
                AgeGroup.valueOf(text(ProtocolField.AGE)),
                DetectorKind.valueOf(text(ProtocolField.DETECTOR)),
                number(ProtocolField.REJECT),
                number(ProtocolField.NOISE_LIMIT),
                (int) number(ProtocolField.LOOK_EVERY),
                (int) number(ProtocolField.MAX_SWEEPS))
            .withNoiseWeighting((Boolean) value(ProtocolField.NOISE_WEIGHTING))
            .withPresentFloor(
                new PresentFloor(
                    (int) number(ProtocolField.PRESENT_SWEEPS),
                    number(ProtocolField.PRESENT_NOISE)));
    return new Protocol(
        text(ProtocolField.NAME),
        wholeNumbers(ProtocolField.FREQUENCIES),
        number(ProtocolField.START_LEVEL),
        number(ProtocolField.RAMP),
        number(ProtocolField.PLATEAU),
        (int) number(ProtocolField.SHORTEST_INTERVAL),
        (int) number(ProtocolField.LONGEST_INTERVAL),
        (int) number(ProtocolField.MAX_PRESENTATIONS),
        analysis,
        SearchKind.valueOf(text(ProtocolField.SEARCH)),
        wholeNumbers(ProtocolField.SEARCH_FREQUENCIES),
        number(ProtocolField.CORRECTION),
        items(ProtocolField.SPEECH_SOUNDS).map(name -> name.toString().strip()).toList(),
        wholeNumbers(ProtocolField.SPEECH_LEVELS).stream().map(Integer::doubleValue).toList(),
        (int) number(ProtocolField.STEP),
        (Boolean) value(ProtocolField.CONFIRM));
  }

  public Object value(ProtocolField field) {
    return Objects.requireNonNull(values.get(field), field.place());
  }

  /** A noise limit for present that is the standard one follows the limit for absent. */
  public ProtocolDraft with(ProtocolField field, Object value) {
    Map<ProtocolField, Object> changed = new HashMap<>(values);
    if (field == ProtocolField.NOISE_LIMIT
        && values.get(field) instanceof Number limit
        && field.rule().accepts(limit)
        && values.get(ProtocolField.PRESENT_NOISE) instanceof Number present
        && present.doubleValue() == PresentFloor.standard(limit.doubleValue()).noiseUv()) {
      changed.remove(ProtocolField.PRESENT_NOISE);
    }
    changed.put(field, value);
    return new ProtocolDraft(changed);
  }

  List<String> complaints() {
    List<String> lines = new ArrayList<>();
    problems()
        .forEach(
            (field, allowed) ->
                lines.add(
                    values.containsKey(field)
                        ? Messages.of("field.wrong", field.place(), quote(value(field)), allowed)
                        : Messages.of("field.missing", field.place(), allowed)));
    return lines;
  }

  double number(ProtocolField field) {
    return ((Number) value(field)).doubleValue();
  }

  /** In rising order. */
  List<Integer> wholeNumbers(ProtocolField field) {
    return items(field).map(item -> ((Number) item).intValue()).sorted().toList();
  }

  static String quote(Object value) {
    String json = ProtocolFile.JSON.valueToTree(value).toString();
    return json.length() > LONGEST_QUOTE ? json.substring(0, LONGEST_QUOTE) + "…" : json;
  }

  private String text(ProtocolField field) {
    return value(field).toString().strip();
  }

  private Stream<?> items(ProtocolField field) {
    return ((List<?>) value(field)).stream();
  }

  private static Object valueOf(Protocol protocol, ProtocolField field) {
    AnalysisSettings analysis = protocol.analysis();
    PresentFloor floor =
        Objects.requireNonNullElse(
            analysis.presentFloor(), PresentFloor.standard(analysis.noiseLimitUv()));
    return switch (field) {
      case NAME -> protocol.name();
      case FREQUENCIES -> protocol.frequenciesHz();
      case START_LEVEL -> plain(protocol.startLevelDbHl());
      case RAMP -> plain(protocol.rampMs());
      case PLATEAU -> plain(protocol.plateauMs());
      case SHORTEST_INTERVAL -> protocol.shortestIntervalMs();
      case LONGEST_INTERVAL -> protocol.longestIntervalMs();
      case MAX_PRESENTATIONS -> protocol.maxPresentations();
      case AGE -> analysis.age().name();
      case DETECTOR -> analysis.detector().name();
      case NOISE_WEIGHTING -> analysis.noiseWeighting();
      case REJECT -> plain(analysis.rejectUv());
      case NOISE_LIMIT -> plain(analysis.noiseLimitUv());
      case LOOK_EVERY -> analysis.lookEvery();
      case MAX_SWEEPS -> analysis.maxSweeps();
      case SEARCH -> protocol.search().name();
      case SEARCH_FREQUENCIES -> protocol.searchFrequenciesHz();
      case CORRECTION -> plain(protocol.correctionDb());
      case PRESENT_SWEEPS -> floor.sweeps();
      case PRESENT_NOISE -> plain(floor.noiseUv());
      case STEP -> protocol.stepDb();
      case CONFIRM -> protocol.confirm();
      case SPEECH_SOUNDS -> protocol.speechSounds();
      case SPEECH_LEVELS ->
          protocol.speechLevelsDbSpl().stream().map(ProtocolDraft::plain).toList();
    };
  }

  /** So that 60 is written as a person would, and not as 60.0. */
  private static Object plain(double number) {
    if (number == (int) number) {
      return (int) number;
    }
    return number;
  }
}
