namespace EquityWorkflows.Files;

/// <summary>What is announced as one result: a release, or a quarter's exercises through a broker.</summary>
/// <param name="On">The day of the release, or the quarter's last.</param>
internal sealed record Batch(string Id, DateOnly On, IReadOnlyList<Released> Releases, bool IsAQuarter)
{
    public long Shares => Releases.Sum(release => release.Total());

    public decimal Paid => Releases.Sum(release => release.Lines.Sum(line => Rounding.Fen(line.Shares * release.Price)));

    public Prose Quarter => $"{On.Year}年第{Prose.Numeral(On.Month / 3)}季度";

    /// <summary>A quarter in which options could be exercised is announced even if none were.</summary>
    public static IEnumerable<Batch> In(PlanSetting setting)
    {
        var byBroker = setting.Plan.Releases.Where(release => release.ByBroker == true).ToLookup(release => ExpensePeriod.Quarter.EndOf(release.On));
        var quarters = Filings.QuartersOfSelfExercise(setting.Company, setting.Plan, setting.Today).Union(byBroker.Select(quarter => quarter.Key));
        return
        [
            .. setting
                .Plan.Releases.Where(release => release.ByBroker != true)
                .Select(release => new Batch(StepIds.Release(release.Entry), release.On, [release], false)),
            .. quarters.Select(ends => new Batch(StepIds.Quarter(ends), ends, [.. byBroker[ends]], true)),
        ];
    }

    public int People(Company company) => company.Heads(Releases.SelectMany(release => release.Lines).Where(line => line.Shares > 0), line => line.Person);

    /// <summary>Its line in the history.</summary>
    public Prose Told(PlanSetting setting)
    {
        if (IsAQuarter)
        {
            return Prose.If(Shares > 0, $"{Quarter}，{People(setting.Company)}名激励对象自主行权{Shares}份。");
        }

        var grant = setting.Plan.Grant(Releases[0].Grant);
        return $"{On}，{People(setting.Company)}名激励对象办理了{setting.Of(grant, Releases[0].Tranche)}的{grant.Instrument.Release()}，共{PlanSetting.Count(Shares, grant.Instrument)}。";
    }
}
