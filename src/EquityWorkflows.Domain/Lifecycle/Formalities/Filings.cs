namespace EquityWorkflows.Domain;

/// <summary>What the tax office, the foreign-exchange office, the market regulator and the exchange are told after a step.</summary>
internal static class Filings
{
    private const int TaxPapersDays = 15,
        RegistrationDays = 30;

    public static IEnumerable<Errand> Of(Company company, Plan plan, DateOnly today) =>
        [.. TaxOffice(plan), .. ForeignStaff(plan), .. ChangesOfCapital(company, plan), .. SelfExercise(company, plan, today)];

    /// <summary>The last day of each.</summary>
    public static IEnumerable<DateOnly> QuartersOfSelfExercise(Company company, Plan plan, DateOnly today) =>
        plan
            .Grants.Where(grant => plan.Traits.SelfExercise && grant.Instrument == Instrument.Option)
            .SelectMany(grant => grant.Tranches.SelectMany(tranche => Quarters(company, plan, grant, tranche, today)))
            .Where(plan.IsSelfExercisedOn)
            .Distinct();

    /// <summary>The report of 税总征科发〔2021〕69号 by the 15th of the month after the vote, and each grant's papers 15 days after it is complete.</summary>
    private static IEnumerable<Errand> TaxOffice(Plan plan)
    {
        if (plan.ApprovedOn is { } approved && plan.End is null)
        {
            var due = MonthEnds.Of(approved).AddDays(TaxPapersDays);
            yield return Errand.Of(plan, Formality.TaxOffice, "report", FormalityWords.TaxReport, FormalityWords.TaxReportRule, null, due) with
            {
                Unconfirmed = true,
            };
        }

        foreach (var grant in plan.Grants.Where(grant => grant is { CompletedOn: not null, VoidOn: null }))
        {
            var isStock = grant.Instrument == Instrument.Type1;
            var rule = isStock ? FormalityWords.StockPapersRule : FormalityWords.OptionPapersRule;
            yield return Errand.Of(
                plan,
                Formality.TaxOffice,
                $"grant-{grant.Id}",
                plan.NameOf(grant),
                rule,
                null,
                grant.CompletedOn?.AddDays(TaxPapersDays)
            ) with
            {
                Unconfirmed = !isStock,
                Papers = grant.Approval,
            };
        }
    }

    /// <summary>银发〔2019〕25号: within 30 days of announcing the plan. The same is assumed of a change and of an end.</summary>
    private static IEnumerable<Errand> ForeignStaff(Plan plan)
    {
        if (!plan.Traits.ForeignStaff || (plan.ApprovedOn is null && (plan.Draft is null || plan.End is not null)))
        {
            return [];
        }

        Errand Item(string subject, Text about, DateOnly? day) =>
            Errand.Of(plan, Formality.ForeignStaff, subject, about, FormalityWords.ForeignStaffRule, null, day?.AddDays(RegistrationDays));
        IEnumerable<Errand> later =
        [
            .. plan.Amendments.Select(change => Item($"e{change.Entry}", FormalityWords.AmendmentOf(change.On), change.On)),
            .. plan.End is { } end ? [Item($"e{end.Entry}", FormalityWords.Termination, end.DisclosedOn ?? end.On)] : Array.Empty<Errand>(),
        ];
        return later.Select(errand => errand with { Unconfirmed = true }).Prepend(Item("plan", FormalityWords.ThePlan, plan.StartsOn));
    }

    /// <summary>市场主体登记管理条例 art. 24: within 30 days of new shares or a cancellation. One filing covers a month's new shares up to the day on which it is made.</summary>
    private static IEnumerable<Errand> ChangesOfCapital(Company company, Plan plan)
    {
        Errand Item(string subject, Text about, DateOnly day) =>
            Errand.Of(plan, Formality.BusinessRegistration, subject, about, FormalityWords.BusinessRegistrationRule, null, day.AddDays(RegistrationDays));
        return
        [
            .. FirstOfEachFiling(company, plan, plan.DaysOfNewShares()).Select(day => Item(day.Iso(), FormalityWords.IssuedFrom(day), day)),
            .. plan
                .Repurchases.Where(r => r.Done.ContainsKey(RepurchaseStep.Cancelled))
                .Select(r => Item(r.Id, company.Approval(r.Id).Title(company), r.Done[RepurchaseStep.Cancelled])),
        ];
    }

    /// <summary>A filing covers the month's earlier issues whichever day it was asked for under, since that day may have been corrected.</summary>
    private static IEnumerable<DateOnly> FirstOfEachFiling(Company company, Plan plan, IEnumerable<DateOnly> issues)
    {
        DateOnly? FiledOn(DateOnly first) => company.DoneOn(FormalityIds.Of(plan, Formality.BusinessRegistration, first.Iso()));
        foreach (var month in issues.GroupBy(day => MonthEnds.Of(day)).OrderBy(month => month.Key))
        {
            var filedOn = Enumerable.Range(0, month.Key.Day).Max(back => FiledOn(month.Key.AddDays(-back)));
            if (month.Where(day => !(day <= filedOn)).Min(day => (DateOnly?)day) is { } first)
            {
                yield return first;
            }
        }
    }

    /// <summary>Within 2 trading days of each quarter in which options could be exercised, up to the quarter that is running.</summary>
    private static IEnumerable<Errand> SelfExercise(Company company, Plan plan, DateOnly today) =>
        QuartersOfSelfExercise(company, plan, today)
            .Select(ends =>
                Errand.Of(
                    plan,
                    Formality.SelfExerciseNotice,
                    ends.Iso(),
                    FormalityWords.Quarter(ends),
                    FormalityWords.SelfExerciseRule,
                    ends.AddDays(1),
                    company.Calendar.AddTradingDays(ends, 2)
                ) with
                {
                    Papers = StepIds.Quarter(ends),
                }
            );

    private static IEnumerable<DateOnly> Quarters(Company company, Plan plan, Grant grant, Tranche tranche, DateOnly today)
    {
        static DateOnly QuarterEnd(DateOnly day) => MonthEnds.Of(day, 2 - ((day.Month - 1) % 3));
        var wasCleared = grant.Holdings.Any(holding => holding.Movements.Any(m => m.Tranche == tranche.Id && m.To == Bucket.Cleared));
        if (!wasCleared || tranche.DecidedOn is not { } decided || plan.Window(grant, tranche, company.Calendar) is not { } window)
        {
            yield break;
        }

        var first = ChinaTime.Later(decided, window.Opens);
        var taken = grant.Holdings.SelectMany(holding => holding.Movements).Where(m => m.Tranche == tranche.Id && m.From == Bucket.Cleared);
        var usedUp = grant.Position(tranche: tranche.Id).Cleared == 0 ? taken.Max(m => (DateOnly?)m.Stamp.On) : null;
        var last = ChinaTime.Earlier(ChinaTime.Earlier(usedUp ?? window.Closes, grant.VoidOn ?? window.Closes), ChinaTime.Later(today, first));
        for (var ends = QuarterEnd(first); ends <= QuarterEnd(last); ends = MonthEnds.Of(ends, 3))
        {
            yield return ends;
        }
    }
}
