namespace EquityWorkflows.Domain;

/// <summary>The open tranches, and the money that is owed either way under each grant.</summary>
internal static class TrancheAgenda
{
    public static IEnumerable<Obligation> Of(PlanAgenda a) =>
        [
            .. a.Plan.Grants.SelectMany(grant => DividendsToPayOut(a, grant)),
            .. a.Plan.Grants.SelectMany(g => g.Tranches.Where(t => t.ClosedOn is null).SelectMany(t => TrancheWindowAgenda.Of(a, g, t))),
            .. a.Plan.Grants.SelectMany(g => Balances(a, g)),
        ];

    private static IEnumerable<Obligation> Balances(PlanAgenda a, Grant grant)
    {
        Obligation Item<T>(string key, Text what)
            where T : Command =>
            a.Item($"{key}:{grant.Id}", a.Plan.NameOf(grant) + what, Role.Finance, null, null) with
            {
                Act = a.Act<T>(("grant", grant.Id)),
            };

        var refunds = grant
            .Holdings.WithABalance()
            .Where(h => grant.Owed(h) < 0)
            .Select(h => a.Company.Who(h.Person) + Text.Colon + TrancheAgendaWords.Owed(-grant.Owed(h)));
        if (Text.InShort(refunds) is { } owed)
        {
            yield return Item<RecordRefunds>("refund", TrancheAgendaWords.Refund) with
            {
                Detail = owed,
            };
        }

        // Shares were issued at a price that a later fact has raised.
        if (grant.Holdings.WithABalance().Sum(h => Math.Max(-h.Account.Credit, 0)) is > 0 and var yuan)
        {
            yield return Item<RecordPayments>("shortfall", TrancheAgendaWords.CollectShortfall) with
            {
                Detail = TrancheAgendaWords.Owed(yuan),
            };
        }
    }

    /// <summary>No law sets the day, so it is never overdue.</summary>
    private static IEnumerable<Obligation> DividendsToPayOut(PlanAgenda a, Grant grant)
    {
        var unpaid = WithheldDividends.Unpaid(a.Plan, grant.Id);
        if (unpaid.Count > 0)
        {
            var total = unpaid.Sum(dividend => dividend.Amount - dividend.Paid);
            yield return a.Item($"dividends:{grant.Id}", a.Plan.NameOf(grant) + TrancheAgendaWords.PayOutDividends, Role.Finance, null, null) with
            {
                Detail = total < 0 ? TrancheAgendaWords.DividendsOverpaid(-total) : TrancheAgendaWords.DividendsDue(total),
                Act = a.Act<RecordDividendPayout>(("grant", grant.Id)),
            };
        }
    }
}
