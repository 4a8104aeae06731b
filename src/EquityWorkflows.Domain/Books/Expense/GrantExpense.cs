namespace EquityWorkflows.Domain;

/// <summary>The expense of one valued grant, on the facts known now.</summary>
internal sealed class GrantExpense
{
    private readonly Company company;
    private readonly Grant grant;
    private readonly List<Layer> layers = [];

    public GrantExpense(Company company, Plan plan, Grant grant, ValuationRecorded valuation)
    {
        (this.company, this.grant) = (company, grant);
        var outlooks = grant.Tranches.ToDictionary(t => t.Id, t => new VestingOutlook(company, plan, grant, t));
        var added = plan.AddedValues.Where(a => a.Grant == grant.Id).ToList();
        DateOnly[] changes =
        [
            grant.On.AddMonths(valuation.Tranches.Max(t => t.Months)),
            grant.Holdings.Max(h => h.Movements.Max(m => (DateOnly?)m.Stamp.On)) ?? grant.On,
            .. outlooks.Values.SelectMany(o => new[] { o.YearEnd, o.OpensOn }).Where(day => day < ChinaTime.Latest),
            .. added.Select(a => a.On),
            .. plan.Estimates.Where(e => e.Grant == grant.Id).Select(e => e.On),
        ];
        Months = [.. Enumerable.Range(0, MonthEnds.Between(grant.On, changes.Max()) + 1).Select(later => MonthEnds.Of(grant.On, later))];
        foreach (var tranche in valuation.Tranches)
        {
            var (period, outlook) = (new ServicePeriod(grant.On, tranche.Months, valuation.FirstMonth), outlooks[tranche.Tranche]);
            layers.Add(new(tranche.Tranche, outlook, tranche.UnitValue, null, Array.ConvertAll(Months, period.Elapsed), tranche.OfficerValue));
            foreach (var more in added.Where(a => (a.Tranche ?? tranche.Tranche) == tranche.Tranche))
            {
                layers.Add(new(tranche.Tranche, outlook, more.PerShare, more.On, ElapsedSince(more.On, period)));
            }
        }
    }

    /// <summary>From the grant's month to the last in which anything changes.</summary>
    public DateOnly[] Months { get; }

    /// <summary>A person's cumulative expense at the end of each of <see cref="Months"/>. Only this is rounded, so periods always add up.</summary>
    public decimal[] Cumulative(Holding holding)
    {
        var sums = new decimal[Months.Length];
        foreach (var (layer, lot) in Lots(holding))
        {
            for (var i = 0; i < sums.Length; i++)
            {
                sums[i] += lot.Expensed(Months[i], layer.Elapsed[i]) * layer.Value;
            }
        }

        return Array.ConvertAll(sums, Fen);
    }

    /// <summary>The expense of the shares that a person was released on each day.</summary>
    public IEnumerable<(DateOnly On, decimal Yuan)> Released(Holding holding)
    {
        var (lots, before) = (Lots(holding).ToList(), 0m);
        foreach (var day in holding.Movements.Where(m => m.Kind == MovementKind.Released).Select(m => m.Stamp.On).Distinct().Order())
        {
            lots.ForEach(l => l.Lot.MoveTo(day));
            var total = Fen(lots.Sum(l => l.Lot.Released * l.Layer.Value));
            yield return (day, total - before);
            before = total;
        }
    }

    /// <summary>CAS 11: added value is spread over what is left of the period, or expensed at once if nothing is.</summary>
    private decimal[] ElapsedSince(DateOnly amendedOn, ServicePeriod period)
    {
        var past = period.Elapsed(MonthEnds.Of(amendedOn, -1));
        return Array.ConvertAll(Months, month => past == 1 ? 1 : (period.Elapsed(month) - past) / (1 - past));
    }

    // Thirds and twelfths have no exact decimal, and must not tip half a fen either way.
    private static decimal Fen(decimal yuan) => Rounding.Fen(Math.Round(yuan, 12));

    private IEnumerable<(Layer Layer, ValuedLot Lot)> Lots(Holding holding) =>
        layers
            .Where(layer => holding.Lots.Any(l => l.Tranche == layer.Tranche))
            .Select(layer => layer.OfficerValue is { } value && company.PersonOn(holding.Person, grant.On).IsOfficer() ? layer with { Value = value } : layer)
            .Select(layer => (layer, new ValuedLot(grant, holding, layer.Tranche, layer.Outlook, layer.AddedOn)));

    /// <summary>One value per share of one tranche, and the part of it that time has earned by each month's end.</summary>
    private sealed record Layer(string Tranche, VestingOutlook Outlook, decimal Value, DateOnly? AddedOn, decimal[] Elapsed, decimal? OfficerValue = null);
}
