namespace EquityWorkflows.Files;

/// <summary>A release as it was recorded, or the one that a tranche is ready for.</summary>
/// <param name="On">Null until it has happened.</param>
internal sealed record Delivery(Grant Grant, string Tranche, IReadOnlyList<PersonShares> Lines, decimal Price, DateOnly? On, long Entry = long.MaxValue)
{
    /// <summary>Those with approved shares who are not in it, with why.</summary>
    public IReadOnlyList<(string Person, Text Why)> LeftOut { get; init; } = [];

    public static Delivery Of(PlanSetting setting, Released release) =>
        new(setting.Plan.Grant(release.Grant), release.Tranche, [.. release.Lines.Where(line => line.Shares > 0)], release.Price, release.On, release.Entry);

    /// <summary>Everyone who could be released on the first day that the window allows. A blackout is left to whoever chooses the day.</summary>
    public static Delivery Of(PlanSetting setting, Grant grant, string tranche)
    {
        var (company, plan) = (setting.Company, setting.Plan);
        var day = ChinaTime.Later(setting.Today, plan.Window(grant, grant.Tranche(tranche), company.Calendar)?.Opens ?? setting.Today);
        var undecided = plan.AwaitingCommittee.Select(company.WhoLeft).ToHashSet();
        Text? Bar(Holding holding) =>
            holding switch
            {
                _ when undecided.Contains(company.Identity(holding.Person)) => new("尚待委员会决定", "awaits the committee"),
                _ when day < grant.ServedOn(plan.Terms.For(grant.Instrument), company.Person(holding.Person)) => new(
                    "任职期限未满",
                    "has not served long enough"
                ),
                _ when grant.Ready(holding, tranche) == 0 => new("尚未申请或尚未缴款", "has yet to ask or to pay"),
                _ => null,
            };
        var waiting = grant.Holdings.Where(holding => holding.Lot(tranche).Free() > 0).Select(holding => (Holding: holding, Bar: Bar(holding))).ToList();
        var ready = waiting.Where(own => own.Bar is null).Select(own => new PersonShares(own.Holding.Person, grant.Ready(own.Holding, tranche)));
        return new(grant, tranche, [.. ready], grant.Price, null)
        {
            LeftOut = [.. waiting.Where(own => own.Bar is not null).Select(own => (own.Holding.Person, own.Bar!.Value))],
        };
    }

    /// <summary>What a holder has just before it, released or not, on the lines that the registrar still carries.</summary>
    public long HeldBefore(Holding holding) =>
        holding
            .Movements.Where(m => On is null || m.Stamp.On < On || (m.Stamp.On == On && (m.Kind != MovementKind.Released || m.Stamp.Entry < Entry)))
            .Aggregate(default(Position), (position, movement) => position.After(movement))
            .Outstanding;
}
