using EquityWorkflows.Domain.Tests.Reference;

namespace EquityWorkflows.Domain.Tests;

/// <summary>Reads the product's figures under the names that the reference model gives its own.</summary>
internal static class Outcomes
{
    public static Outcome Of(Company company)
    {
        var outcome = new Outcome();
        foreach (var plan in company.Plans.Values)
        {
            plan.Grants.ForEach(grant => Add(outcome, plan, grant));
            foreach (var repurchase in plan.Repurchases.Where(r => r.DoneOn(RepurchaseStep.Paid) is not null))
            {
                repurchase.Lines.ToList().ForEach(l => outcome.Add($"repurchase {repurchase.On:O} {plan.Id}/{l.Grant} {l.Person}", l.Amount()));
            }

            WithheldDividends.Of(plan).ToList().ForEach(d => outcome.Add($"withheld {plan.Id}/{d.Release.Grant} {d.Release.Tranche} {d.Person}", d.Amount));
        }

        var years = Enumerable.Range(2021, 6).ToList();
        foreach (var line in years.SelectMany(year => IncomeTax.Of(company, year)))
        {
            outcome.Add($"income {line.Person} {line.Release.On.Year}", line.Income.Value);
            outcome.Add($"tax {line.Person} {line.Release.On.Year}", line.Tax.Value);
        }

        foreach (var (name, periods) in ExpenseBook.Sum(ExpenseBook.Lines(company), l => $"{l.Plan}/{l.Grant} {l.Person}", ExpensePeriod.Year))
        {
            years.ForEach(year => outcome.Add($"expense {name} {year}", periods.Where(p => p.Key.Year <= year).Sum(p => p.Value)));
        }

        return outcome;
    }

    private static void Add(Outcome outcome, Plan plan, Grant grant)
    {
        var name = $"{plan.Id}/{grant.Id}";
        foreach (var day in plan.Distributions.Keys.Where(day => day > grant.On).Prepend(grant.On))
        {
            outcome.Track($"price {name}", day, $"{plan.PriceOn(grant, day):F2}");
        }

        foreach (var holding in grant.Holdings)
        {
            outcome.Add($"paid {name} {holding.Person}", holding.Account.Paid);
            outcome.Add($"spent {name} {holding.Person}", holding.Account.Applied);
            foreach (var day in holding.Movements.Select(m => m.Stamp.On).Distinct().Order())
            {
                var (all, tranches) = (holding.Position(day), grant.Tranches.Select(t => holding.Position(day, t.Id)));
                long[] counts = [.. tranches.SelectMany(t => new[] { t.Locked, t.Cleared }), all.Released, all.Repurchasing, all.Cancelled + all.Waived];
                outcome.Track($"position {name} {holding.Person}", day, string.Join(' ', counts));
            }
        }
    }
}
