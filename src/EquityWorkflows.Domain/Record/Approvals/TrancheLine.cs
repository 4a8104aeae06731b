namespace EquityWorkflows.Domain;

/// <summary>A person's line, with the company ratio that it was worked out from.</summary>
internal sealed record PersonResult(TrancheLine Line, decimal CompanyRatio);

/// <param name="By">The settlement that put it in place.</param>
/// <param name="WorsenedOn">The day of each settlement, this one too, that took more from the person than had been taken before.</param>
internal sealed record SettledResult(PersonResult Result, Stamp By, ImmutableList<DateOnly> WorsenedOn);

/// <summary>One person's result. The shortfall is attributed to company, unit and person in that order, because each cause has its own price.</summary>
/// <param name="Computed">What the ratios gave, where a published figure stands instead.</param>
public sealed record TrancheLine(
    string Person,
    string? Unit,
    long Planned,
    decimal UnitRatio,
    decimal PersonRatio,
    long Released,
    long ByCompany,
    long ByUnit,
    long ByPerson,
    long? Computed = null
) : IPersonLine
{
    /// <summary>Released = planned × company × unit × person, rounded once: 70% of 1,300 is 910.</summary>
    public static TrancheLine Of(
        string person,
        string? unit,
        long planned,
        decimal companyRatio,
        decimal unitRatio,
        decimal personRatio,
        ShareRounding rounding
    )
    {
        var afterCompany = Rounding.Whole(planned * companyRatio, rounding);
        var afterUnit = Rounding.Whole(planned * companyRatio * unitRatio, rounding);
        var released = Rounding.Whole(planned * companyRatio * unitRatio * personRatio, rounding);
        return new(person, unit, planned, unitRatio, personRatio, released, planned - afterCompany, afterCompany - afterUnit, afterUnit - released);
    }

    /// <summary>The same decision on another number of shares: 80% of 3,000 is 2,400, and of 4,200 it is 3,360.</summary>
    internal TrancheLine For(long planned, decimal companyRatio, ShareRounding rounding)
    {
        if (planned == Planned)
        {
            return this;
        }

        var line = Of(Person, Unit, planned, companyRatio, UnitRatio, PersonRatio, rounding);
        return Computed is null ? line : line.Stated(Rounding.Whole((decimal)planned * Released / Planned, rounding));
    }

    /// <summary>With another release. The change falls on the last cause that had a shortfall, or else on the person.</summary>
    internal TrancheLine Stated(long released)
    {
        var shortfall = Planned - released;
        var byCompany = ByUnit + ByPerson == 0 && ByCompany > 0 ? shortfall : Math.Min(ByCompany, shortfall);
        var byUnit = ByPerson == 0 && ByUnit > 0 ? shortfall - byCompany : Math.Min(ByUnit, shortfall - byCompany);
        return this with { Released = released, ByCompany = byCompany, ByUnit = byUnit, ByPerson = shortfall - byCompany - byUnit, Computed = Released };
    }
}
