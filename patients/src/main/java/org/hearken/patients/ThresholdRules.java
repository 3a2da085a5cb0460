package org.hearken.patients;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.hearken.analysis.AgeGroup;
import org.hearken.stimulus.DbHl;
import org.hearken.stimulus.LevelLimits;
import org.hearken.stimulus.text.Messages;
import org.jetbrains.annotations.ApiStatus;

/**
 * What a session's protocol, as it stood at the time, says about its thresholds.
 *
 * @param correctionDb how far a bracketed response lies above the behavioural threshold
 * @param confirmAll whether every threshold must be confirmed
 */
@ApiStatus.Internal
public record ThresholdRules(
    double correctionDb, boolean confirmAll, LevelLimits limits, List<Run> runs) {
  private static final double CUSTOMARY_CORRECTION_DB = 10;

  public static ThresholdRules of(SessionRecord record) {
    JsonNode protocol = Columns.json(record.session().setup().protocolJson(), JsonNode.class);
    JsonNode correction = protocol.path("correctionDb");
    if (!correction.isMissingNode() && !correction.isNumber()) {
      throw new RecordsException(Messages.of("result.unreadable"));
    }
    boolean infant = protocol.path("analysis").path("age").asText().equals(AgeGroup.INFANT.name());
    return new ThresholdRules(
        correction.asDouble(CUSTOMARY_CORRECTION_DB),
        protocol.path("confirm").asBoolean(),
        infant ? LevelLimits.INFANT : LevelLimits.ADULT,
        record.runs());
  }

  /** Whether it is a threshold that this protocol wants confirmed, and is not. */
  public boolean lacksConfirmation(ThresholdResult result) {
    return confirmAll && result.status() != null && result.status() != ThresholdStatus.CONFIRMED;
  }

  /** The threshold of an audiologist who sees a response down to this level. */
  public Estimate.Found responseAt(DbHl level) {
    return Estimate.Found.bracketed(level, correctionDb);
  }

  /** The loudest level that an audiologist may name. An imported run can lie above our ceiling. */
  public DbHl loudest(AudiogramPoint point) {
    return new DbHl(
        runs.stream()
            .map(Run::stimulus)
            .filter(point::holds)
            .mapToDouble(stimulus -> stimulus.level().value())
            .reduce(limits.ceiling(point.transducer(), point.hz()).value(), Math::max));
  }

  public boolean allows(AudiogramPoint point, DbHl level) {
    return level.value() >= LevelLimits.FLOOR.value() && level.value() <= loudest(point).value();
  }
}
