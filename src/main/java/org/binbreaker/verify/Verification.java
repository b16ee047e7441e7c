package org.binbreaker.verify;

import java.util.List;
import org.binbreaker.support.data.Json;

/**
 * What rechecking some files and folders showed.
 *
 * @param findings in the order of the paths given, and by name within a folder
 * @param passedOver the JSON files that are not attacks, certificates or orders
 * @param unchecked the JSON files that were not reached, because the work was stopped
 */
public record Verification(List<Recheck> findings, int passedOver, int unchecked) {
    public Verification {
        findings = List.copyOf(findings);
    }

    public long failed() {
        return findings.stream()
                .filter(finding -> !finding.verdict().verified())
                .count();
    }

    /** Whether everything was checked, and stood up. */
    public boolean verified() {
        return failed() == 0 && unchecked == 0;
    }

    public Json toJson() {
        return new Json()
                .put("verified", verified())
                .put("checked", findings.size())
                .put("failed", failed())
                .put("passedOver", passedOver)
                .put("unchecked", unchecked)
                .put("falseAlarmRate", Agreement.FALSE_ALARMS)
                .put("files", findings, Recheck::toJson);
    }
}
