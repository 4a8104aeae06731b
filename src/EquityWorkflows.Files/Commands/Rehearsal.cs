namespace EquityWorkflows.Files;

/// <summary>
/// Plays the steps of a history as they are read, and records nothing. A file of payments is then read as it would be in a form:
/// against what is owed and paid by then.
/// </summary>
/// <param name="start">Null for a history that stands alone.</param>
internal sealed class Rehearsal(CompanyRecord? start)
{
    private readonly List<HistoryStep> waiting = [];
    private CompanyRecord? record;
    private bool isRefused;

    // A difference from a published figure is for the real run to report.
    public void Add(HistoryStep step) => waiting.Add(step.Do is Proposal proposal ? step with { Do = proposal with { Published = null } } : step);

    /// <summary>The company after the steps so far. Null where there are none, or they are refused, which the real run will report.</summary>
    public Company? Company()
    {
        if (waiting.Count > 0 && !isRefused)
        {
            var day = ChinaTime.Later(waiting.Max(step => step.On), ChinaTime.Earliest);
            Context context = new("rehearsal", Context.System, ChinaTime.StartOf(day), PlanFile.Read);
            try
            {
                record ??= start ?? Decider.Decide(CompanyRecord.Empty("history"), new CreateCompany("—", "—"), context).After;
                record = Decider.Decide(record, new RecordHistory([.. waiting], AcceptLapses: true), context).After;
                waiting.Clear();
            }
            catch (RefusedException)
            {
                isRefused = true;
            }
        }

        return isRefused ? null : record?.Company;
    }
}
