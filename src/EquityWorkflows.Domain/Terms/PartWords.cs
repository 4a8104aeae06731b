namespace EquityWorkflows.Domain;

public static class PartWords
{
    /// <summary>首次授予 or 预留授予. Of several first grants, each is told by its instrument, or else by its id.</summary>
    public static Text NameOf(this PlanTerms terms, string part)
    {
        Text name = part == ReserveTerms.Id ? new("预留授予", "Reserve grant") : new("首次授予", "First grant");
        if (terms.Grants.Count == 1 || terms.Grants.FirstOrDefault(g => g.Id == part) is not { } grant)
        {
            return name;
        }

        var which = terms.Grants.Count(g => g.Instrument == grant.Instrument) == 1 ? grant.Instrument.Name() : Text.Plain(part);
        return name + new Text($"（{which.Zh}）", $" ({which.En})");
    }
}
