namespace EquityWorkflows.Files;

internal static class RepurchaseReader
{
    public static RepurchaseTerms Read(PlanFileValue term)
    {
        var (section, usual) = (term.Section("repurchase").Cited(), new RepurchaseTerms());
        return new()
        {
            CompanyGate = section["company-gate"].Choice<RepurchaseBasis>() ?? usual.CompanyGate,
            UnitGate = section["unit-gate"].Choice<RepurchaseBasis>() ?? usual.UnitGate,
            PersonGate = section["person-gate"].Choice<RepurchaseBasis>() ?? usual.PersonGate,
            WindowClosed = section["window-closed"].Choice<RepurchaseBasis>() ?? usual.WindowClosed,
            Cancelled = section["cancelled"].Choice<RepurchaseBasis>() ?? usual.Cancelled,
            Interest = Interest(section["interest"].Section("interest").Cited(), usual.Interest),
            ShareholdersVote = section["shareholders-vote"].Flag() ?? usual.ShareholdersVote,
        };
    }

    private static InterestTerms Interest(PlanSection section, InterestTerms usual)
    {
        var days = section["days-in-year"].Whole(1, 999) ?? usual.DaysInYear;
        if (days is not (360 or 365))
        {
            section["days-in-year"].Refuse("out-of-range", "应为 360 或 365。", "This must be 360 or 365.");
        }

        return new()
        {
            From = section["from"].Choice<InterestStart>() ?? usual.From,
            To = section["to"].Choice<InterestEnd>() ?? usual.To,
            DaysInYear = days,
            Rates = section["rates"].Exists ? Rates(section["rates"]) : usual.Rates,
        };
    }

    private static List<InterestRate> Rates(PlanFileValue term)
    {
        if (!term.IsMapping)
        {
            return [new(0, term.Percent(0, 0.36m) ?? 0)];
        }

        var faults = term.Reading.Faults;
        List<InterestRate> rates =
        [
            .. term.Entries(11).Select(e => new InterestRate(e.Key.Whole(0, 10) ?? 0, e.Value.Percent(0, 0.36m) ?? 0)).OrderBy(r => r.FromYears),
        ];
        if (term.Reading.Faults == faults && (rates is not [{ FromYears: 0 }, ..] || rates.DistinctBy(r => r.FromYears).Count() < rates.Count))
        {
            term.Conflict(
                "利率按已满年数列出，从 0 开始且不重复。",
                "List the rates by full years held, each once and starting at 0, like {0: 1.50%, 2: 2.10%}."
            );
        }

        return rates;
    }
}
