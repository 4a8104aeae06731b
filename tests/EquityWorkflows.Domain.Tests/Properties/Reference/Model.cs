using static EquityWorkflows.Domain.Tests.Reference.Holder;

namespace EquityWorkflows.Domain.Tests.Reference;

/// <summary>Walks a script day by day, and writes down what the filings give.</summary>
internal sealed class Model
{
    private readonly Script script;
    private readonly List<Award> awards = [];
    private readonly Dictionary<string, List<Distribution>> unadjusted = new() { ["a"] = [], ["b"] = [] };
    private readonly Dictionary<(string Plan, string Person), DateOnly> unrated = [];
    private readonly Dictionary<(string Person, int Year), decimal> incomes = [];
    private readonly List<Action> expenses = [];
    private DateOnly today;

    public Model(Script script)
    {
        this.script = script;
        awards.AddRange(script.Plans.SelectMany(plan => plan.Parts.Select(part => new Award(plan, part))));
        var byDay = script.Happenings.ToLookup(h => h.On);
        for (today = script.Plans[0].Announced; today <= RandomScript.End; today = today.AddDays(1))
        {
            var lapsed = awards.FindAll(Lapse).Count > 0;
            var happenings = byDay[today].OrderBy(h => h is Distribution ? 0 : h is Step ? 2 : 1).ToList();
            happenings.ForEach(Live);
            WriteDown(positions: lapsed || happenings.Count > 0);
        }

        expenses.ForEach(write => write());
        foreach (var ((person, year), income) in incomes)
        {
            Outcome.Add($"income {person} {year}", income);
            Outcome.Add($"tax {person} {year}", Tax(income));
        }
    }

    /// <summary>The facts, and those steps that had anything to act on, with the board's adjustments and the committee's choices.</summary>
    public List<Happening> Lived { get; } = [];

    public Outcome Outcome { get; } = new();

    private static decimal Tax(decimal income)
    {
        (decimal Rate, decimal Less)[] table = [(0.03m, 0), (0.1m, 2_520), (0.2m, 16_920), (0.25m, 31_920), (0.3m, 52_920), (0.35m, 85_920), (0.45m, 181_920)];
        return Fen(table.Max(band => (income * band.Rate) - band.Less));
    }

    private void Live(Happening happening)
    {
        if (happening is Step step)
        {
            var own = awards.FindAll(a => a.Plan.Id == step.Plan && (step.Part ?? a.Part.Id) == a.Part.Id);
            Lived.AddRange(Do(step, own) is { } done ? [done] : []);
            return;
        }

        Lived.Add(happening);
        foreach (var plan in script.Plans.Where(p => p.Announced <= today))
        {
            var own = awards.FindAll(a => a.Plan == plan);
            if (happening is Distribution distribution && own.FindAll(a => a.Distribute(distribution)).Count > 0)
            {
                unadjusted[plan.Id].Add(distribution);
            }

            if (happening is Leaving leaving && own.FindAll(a => Leave(a, leaving)).Count > 0 && leaving.Reason == "demotion")
            {
                Lived.Add(new Step(today, plan.Id, "choose") { Person = leaving.Person, Figure = leaving.Keep });
            }

            if (
                happening is Audit audit
                && own.Any(a => a.Holders.Count > 0 && audit.Year >= a.Part.FirstYear && audit.Year < a.Part.FirstYear + a.Part.Cuts.Length)
            )
            {
                Lived.Add(
                    new Step(today, plan.Id, "rate")
                    {
                        About = audit,
                        People = own.SelectMany(a => a.Holders).DistinctBy(h => h.Person).ToDictionary(h => h.Person, _ => 0L),
                    }
                );
            }
        }
    }

    /// <returns>Whether the person had anything unreleased.</returns>
    private bool Leave(Award award, Leaving leaving)
    {
        var holder = award.Holders.Find(h => h.Person == leaving.Person);
        var (isListed, next) = (award.Roster.ContainsKey(leaving.Person), holder?.Slices.FirstOrDefault(s => s.Locked + s.Cleared > 0));
        if (leaving.Reason is "retired-rehired" or "retirement" && (isListed || holder is not null))
        {
            unrated.TryAdd((award.Plan.Id, leaving.Person), today);
        }

        if (leaving.Reason == "demotion")
        {
            holder?.Reduce(leaving.Keep);
            award.Roster = award.Roster.ToDictionary(l => l.Key, l => l.Key == leaving.Person ? Down(l.Value * leaving.Keep) : l.Value);
        }
        else if (leaving.Reason != "retired-rehired")
        {
            award.Roster.Remove(leaving.Person);
            foreach (var (i, slice) in (holder?.Slices ?? []).Index().Where(s => leaving.Reason != "retirement" || s.Item != next))
            {
                holder.LoseAll(slice, "leaver", interest: leaving.Reason is "layoff" or "retirement", 0, clearedKept: today >= award.Opens(i) ? 1 : 0);
            }
        }

        return isListed || next is not null;
    }

    private bool Lapse(Award award)
    {
        if (today == award.Voted?.AddYears(1).AddDays(1))
        {
            (award.Ungranted, award.Roster) = (0, []);
        }

        var tranche = award.Closing.IndexOf(today);
        foreach (var holder in tranche < 0 ? [] : award.Holders)
        {
            var isUnmet = !award.Decided[tranche] && Ratios(award, tranche, holder.Person, today).Company == 0;
            holder.LoseAll(holder.Slices[tranche], isUnmet ? "company" : "window", interest: isUnmet, Passing(award, tranche, holder.Person, today), 1);
        }

        return tranche >= 0;
    }

    private (decimal Company, decimal Unit, decimal Person) Ratios(Award award, int tranche, string person, DateOnly day)
    {
        var audit = script.Happenings.OfType<Audit>().Single(a => a.Year == award.Part.FirstYear + tranche);
        var company = audit.Revenue >= 120 ? 1 : audit.Revenue >= 110 ? 0.8m : 0;
        var unit = script.UnitOn(person, new(audit.Year, 12, 31)) == Script.Parent || audit.Attainment >= 0.95m ? 1 : audit.Attainment >= 0.85m ? 0.7m : 0;
        var isRated = !(unrated.TryGetValue((award.Plan.Id, person), out var since) && since <= day);
        return (company, unit, isRated ? audit.Grades[person] switch { "A" => 1, "B" => 0.8m, "C" => 0.6m, _ => 0 } : 1);
    }

    /// <summary>The part expected to vest: all of it until the assessed year is over.</summary>
    private decimal Passing(Award award, int tranche, string person, DateOnly day, DateOnly? knownOn = null)
    {
        var (company, unit, own) = Ratios(award, tranche, person, knownOn ?? day);
        return day < new DateOnly(award.Part.FirstYear + tranche, 12, 31) ? 1 : company * unit * own;
    }

    /// <returns>The step as it was done; null if there was nothing to do.</returns>
    private Step Do(Step step, List<Award> own)
    {
        var (award, holders) = (own[0], own.SelectMany(a => a.Holders).ToList());
        var buybacks = own.SelectMany(a => a.Holders.SelectMany(h => h.Buybacks.Select(b => (Award: a, Holder: h, Line: b)))).ToList();
        switch (step.Does)
        {
            case "vote":
                own.ForEach(a => a.Voted = today);
                return step;
            case "list":
                award.Roster = new(step.People);
                return step;
            case "grant":
                Adjust(step.Plan);
                award.Grant(today);
                return step;
            case "pay":
                var owing = holders.Select(h => (Holder: h, Yuan: award.Owed(h))).Where(o => o.Yuan > 0).ToList();
                owing.ForEach(o => o.Holder.Paid += o.Yuan);
                return owing.Count > 0 ? step : null;
            case "complete":
                award.Register(today);
                return step with { Figure = holders.Sum(h => h.Locked) };
            case "decide" when holders.Any(h => h.Slices[step.Tranche].Locked > 0):
                Adjust(step.Plan);
                award.Decided[step.Tranche] = true;
                holders.ForEach(h => Decide(award, h, step.Tranche));
                return step;
            case "request" when holders.Find(h => h.Person == step.Person)?.Slices[step.Tranche] is { } slice:
                var asked = Down((slice.Cleared - slice.Requested) * step.Figure);
                slice.Requested += asked;
                return asked > 0 ? step with { Figure = asked } : null;
            case "release":
                return holders.Sum(h => Release(award, h, h.Slices[step.Tranche], step.Tranche)) > 0 ? step : null;
            case "repurchase" when buybacks.Any(b => b.Line.Resolved is null):
                Adjust(step.Plan);
                buybacks.ForEach(b => b.Line.Resolved ??= today);
                return step;
            case "repay" when buybacks.FindAll(b => b.Line.Resolved is not null) is [_, ..] resolved:
                Adjust(step.Plan);
                resolved.ForEach(b => Outcome.Add($"repurchase {b.Line.Resolved:O} {b.Award.Name} {b.Holder.Person}", b.Award.Repay(b.Line)));
                return step;
            case "cancel" when buybacks.FindAll(b => b.Line.Paid) is [_, ..] paid:
                paid.ForEach(b => b.Holder.Gone += b.Holder.Buybacks.Remove(b.Line) ? b.Line.Shares : 0);
                return step;
            case "terminate" when holders.Any(h => h.Outstanding > 0):
                own.ForEach(Terminate);
                return step;
            default:
                return step.Does == "start" ? step : null;
        }
    }

    // The board meets as late as it can: just before it next acts on the figures.
    private void Adjust(string plan)
    {
        Lived.AddRange(unadjusted[plan].Select(distribution => new Step(today, plan, "adjust") { About = distribution }));
        unadjusted[plan].Clear();
    }

    private void Decide(Award award, Holder holder, int tranche)
    {
        var slice = holder.Slices[tranche];
        var ((company, unit, person), planned) = (Ratios(award, tranche, holder.Person, today), slice.Locked);
        holder.LoseLocked(slice, planned - Down(planned * company), "company", interest: true);
        holder.LoseLocked(slice, slice.Locked - Down(planned * company * unit), "unit", interest: true);
        holder.LoseLocked(slice, slice.Locked - Down(planned * company * unit * person), "person", interest: false);
        slice.Passed = planned == 0 ? null : (decimal)slice.Locked / planned;
        (slice.Cleared, slice.ClearedValue, slice.Locked, slice.LockedValue) = (slice.Locked, slice.LockedValue, 0, 0);
    }

    private long Release(Award award, Holder holder, Slice slice, int tranche)
    {
        var (wanted, credit, pays) = (
            award.Part.Kind == Kind.Option ? slice.Requested : slice.Cleared,
            holder.Paid - holder.Spent,
            award.Part.Kind != Kind.Stock
        );
        var shares = !pays || credit >= Fen(wanted * award.Price) ? wanted : Down(credit / award.Price);
        if (shares > 0)
        {
            var value = slice.ClearedValue * shares / slice.Cleared;
            (slice.Cleared, slice.Requested) = (slice.Cleared - shares, Math.Max(slice.Requested - shares, 0));
            (slice.ClearedValue, slice.Earned, holder.Released) = (slice.ClearedValue - value, slice.Earned + value, holder.Released + shares);
            var worth = pays ? Script.CloseOn(today) : ((Script.CloseOn(award.RegisteredOn) / award.Growth) + Script.CloseOn(today)) / 2;
            var cost = pays ? shares * award.Price : (holder.Spent * shares / (holder.RegisteredShares * award.Growth)) + (award.RightsPaid * shares);
            incomes[(holder.Person, today.Year)] = incomes.GetValueOrDefault((holder.Person, today.Year)) + Math.Max(Fen(worth * shares) - Fen(cost), 0);
            holder.Spent += pays ? Fen(cost) : 0;
            Outcome.Add($"withheld {award.Name} {tranche + 1} {holder.Person}", Fen(shares * award.Withheld));
        }

        return shares;
    }

    private void Terminate(Award award)
    {
        (award.Ungranted, award.EndedOn) = (0, today);
        foreach (var holder in award.Holders)
        {
            holder.Slices.Index().ToList().ForEach(s => holder.LoseAll(s.Item, "end", interest: true, Passing(award, s.Index, holder.Person, today), 1));
        }
    }

    private void WriteDown(bool positions)
    {
        foreach (
            var (award, holder) in positions || today is { Month: 12, Day: 31 } || today == RandomScript.End
                ? awards.SelectMany(a => a.Holders.Select(h => (a, h)))
                : []
        )
        {
            long[] counts = [.. holder.Slices.SelectMany(s => new[] { s.Locked, s.Cleared }), holder.Released, holder.Buybacks.Sum(b => b.Shares), holder.Gone];
            Outcome.Track($"position {award.Name} {holder.Person}", today, string.Join(' ', counts));
            Outcome.Track($"price {award.Name}", today, $"{award.Price:F2}");
            if (today == RandomScript.End)
            {
                Outcome.Add($"paid {award.Name} {holder.Person}", holder.Paid);
                Outcome.Add($"spent {award.Name} {holder.Person}", holder.Spent);
            }

            if (today is { Month: 12, Day: 31 } || today == RandomScript.End)
            {
                Accrue(award, holder, today, [.. holder.Slices.Select(s => (s.LockedValue, s.ClearedValue, s.Earned))]);
            }
        }
    }

    // A year's results adjust its own balance sheet, so the sum waits until they are all known.
    private void Accrue(Award award, Holder holder, DateOnly day, List<(decimal Locked, decimal Cleared, decimal Earned)> values) =>
        expenses.Add(() =>
        {
            var months = ((day.Year - award.GrantedOn.Year) * 12) + day.Month - award.GrantedOn.Month;
            decimal Expected(int i) =>
                day.Year >= award.Part.FirstYear + i && holder.Slices[i].Passed is { } passed
                    ? passed
                    : Passing(award, i, holder.Person, day, knownOn: new[] { award.Closing[i], award.EndedOn }.Min());
            var shares = values.Select((v, i) => (((v.Locked * Expected(i)) + v.Cleared) * Math.Min(months, 12 * (i + 1)) / (12 * (i + 1))) + v.Earned).Sum();
            Outcome.Add($"expense {award.Name} {holder.Person} {day.Year}", Fen(Math.Round(shares * award.Part.UnitValue, 12)));
        });
}
