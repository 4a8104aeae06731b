using System.Text.Json.Serialization;

namespace EquityWorkflows.Domain;

public sealed partial record Plan
{
    /// <summary>Each in the shares, and at the price, that the facts give for its day.</summary>
    public ImmutableList<Released> Releases { get; init; } = [];
}

[Named("已解除限售、归属或行权", "Released")]
public sealed record Released(string Plan, string Grant, string Tranche, DateOnly On, decimal Price, IReadOnlyList<PersonShares> Lines)
    : LedgerEvent,
        IPlanEvent,
        IDated
{
    /// <summary>The unit of its counts: what one granted share had become, as far as was known. Null in earlier releases' entries.</summary>
    [JsonInclude]
    internal decimal? Growth { get; init; }

    /// <summary>In a plan's releases: the entry that recorded it.</summary>
    internal long Entry { get; init; }

    /// <summary>In a plan's releases: the dividends that the company had held back on each of these shares.</summary>
    internal decimal Withheld { get; init; }

    internal override Phase? When => Phase.Step;

    public long Total() => Lines.Sum(l => l.Shares);

    internal override Company Apply(Company company, Entry entry)
    {
        var plan = company.Plan(Plan);
        var grant = plan.Grant(Grant);
        var review = new ReleaseReview(company, plan, grant, this, entry);
        var released = grant.With(Lines, review.Release);
        var applied = this with { Price = review.Price, Lines = review.Lines, Entry = entry.Number, Withheld = grant.DividendsWithheld };
        return company
            .With(plan.With(released) with { Releases = plan.Releases.Add(applied) })
            .Note(review.Gap())
            .Oblige(new Duty(DutyKind.Announce, Plan, entry, plan.NameOf(grant, grant.Tranche(Tranche)) + ReleaseWords.TheRelease))
            .Oblige(plan.End?.Clawback);
    }
}
