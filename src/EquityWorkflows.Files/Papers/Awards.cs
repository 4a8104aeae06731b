namespace EquityWorkflows.Files;

/// <summary>Holders' whole awards under one grant, as filings give them: in the shares of a day, and with the registrar's corrections.</summary>
internal sealed class Awards(PlanSetting setting, Grant grant)
{
    private readonly ShareScale scale = ShareScale.Of(setting.Company, setting.Plan, grant);

    private readonly HashSet<long> corrections = [.. setting.Entries.Where(entry => entry.Event is SharesCorrected).Select(entry => entry.Number)];

    public long Of(string person, DateOnly day)
    {
        if (grant.Holdings.Find(person) is not { } holding)
        {
            return 0;
        }

        // Those up to the registration are in the award already.
        var counted = grant.AwardedAsOf(day);
        var since = holding.Movements.Where(m => corrections.Contains(m.Stamp.Entry) && m.Stamp.On > counted && m.Stamp.On <= day);
        return grant.Awarded(holding, scale, day) + since.Sum(m => scale.On(day, new(default(Position).After(m).Adjusted, m.Stamp.On)));
    }
}
