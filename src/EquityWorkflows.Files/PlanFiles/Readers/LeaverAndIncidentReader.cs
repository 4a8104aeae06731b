namespace EquityWorkflows.Files;

/// <summary>The chapter on 异动: what follows a change for a person or for the company. One word stands for a rule with nothing else to say.</summary>
internal static class LeaverAndIncidentReader
{
    public static List<LeaverRule> Leavers(PlanFileValue term) => [.. term.Keyed<LeaverReason>().Select(entry => Leaver(entry.Key, entry.Value))];

    public static List<IncidentRule> Incidents(PlanFileValue term) =>
        [.. term.Keyed<IncidentKind>().Select(entry => Incident(IncidentRule.Default(entry.Key), entry.Value))];

    private static LeaverRule Leaver(LeaverReason reason, PlanFileValue term)
    {
        if (!term.IsMapping)
        {
            return new(reason, term.Choices<Treatment>());
        }

        var section = term.Section("leaver");
        var treatments = section.Need("treatment").Choices<Treatment>();
        if (treatments.Count > 0 && treatments.TrueForAll(t => t is Treatment.Continue or Treatment.ContinueWithoutRating or Treatment.Reduce))
        {
            section.Forbid(new("已获批准的部分本就保留时", "where what is approved stays anyway"), "keeps-cleared-months");
        }

        return new(reason, treatments, section["clawback"].Flag() ?? false, section["heirs"].Flag() ?? false, section.Clause)
        {
            KeepsClearedMonths = section["keeps-cleared-months"].Months(1),
        };
    }

    private static IncidentRule Incident(IncidentRule usual, PlanFileValue term)
    {
        if (!term.IsMapping)
        {
            return usual with { Outcome = term.Choice<IncidentOutcome>() ?? usual.Outcome };
        }

        var section = term.Section("incident");
        return new(
            usual.Kind,
            section["outcome"].Choice<IncidentOutcome>() ?? usual.Outcome,
            section["basis"].Choice<RepurchaseBasis>() ?? usual.Basis,
            section["clawback"].Flag() ?? usual.Clawback,
            section.Clause
        );
    }
}
