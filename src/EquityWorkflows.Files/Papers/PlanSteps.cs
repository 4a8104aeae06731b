namespace EquityWorkflows.Files;

/// <summary>Finds every step of a plan that has papers. They follow from its state, so a correction changes or removes them.</summary>
internal static class PlanSteps
{
    public static List<PaperStep> Of(PlanSetting setting)
    {
        var approvals = setting
            .Company.Approvals.Values.Where(approval => approval.Plan == setting.Plan.Id)
            .OrderBy(approval => approval.Closed?.Entry ?? long.MaxValue);
        IEnumerable<PaperStep> steps =
        [
            .. approvals.Select(approval => ApprovalSteps.Of(setting, approval)).OfType<PaperStep>(),
            .. Batch.In(setting).Select(batch => Of(setting, batch)),
            .. Lapses(setting),
            .. Endings(setting),
            .. Reports(setting),
        ];
        return [.. steps.OrderBy(step => step.On).Reverse()];
    }

    private static PaperStep Of(PlanSetting setting, Batch batch)
    {
        if (batch.IsAQuarter)
        {
            var quarter = new PaperStep(
                setting,
                batch.Id,
                batch.On,
                new($"{batch.On.Year} 年第 {batch.On.Month / 3} 季度自主行权结果", $"Exercises in {batch.On.Year} Q{batch.On.Month / 3}")
            );
            return WithTax(quarter.With(PaperKind.Announcement, () => new QuarterMatter(setting, batch)), setting, batch);
        }

        var (release, grant) = (batch.Releases[0], setting.Plan.Grant(batch.Releases[0].Grant));
        var title = setting.Plan.NameOf(grant, grant.Tranche(release.Tranche)) + new Text($"：{grant.Instrument.Release().Zh}结果", ": the release");
        var step = new PaperStep(setting, batch.Id, batch.On, title)
            .With(PaperKind.Announcement, () => new ReleaseMatter(setting, Delivery.Of(setting, release)))
            .With(ListKind.Release, () => RegistrarRows.OfRelease(setting, Delivery.Of(setting, release)));
        return WithTax(step, setting, batch);
    }

    private static PaperStep WithTax(PaperStep step, PlanSetting setting, Batch batch) =>
        step.With(ListKind.TaxDeferral, () => TaxRows.OfReleases(setting, batch), batch.Releases.Count > 0)
            .With(ListKind.TaxWithholding, () => TaxRows.OfMonths(setting, batch), batch.Releases.Count > 0);

    private static IEnumerable<PaperStep> Lapses(PlanSetting setting) =>
        from loss in setting.Losses
        where loss.To == Bucket.Cancelled
        group loss by (loss.Grant.Instrument, loss.Stamp.On) into same
        let isOption = same.Key.Instrument == Instrument.Option
        let title = isOption ? new Text("注销股票期权", "Options cancelled") : new("作废第二类限制性股票", "Type 2 stock lapsed")
        select new PaperStep(setting, StepIds.Lapse(same.Key.Instrument, same.Key.On)!, same.Key.On, title)
            .Resolving(() => new LapseMatter(setting, [.. same]))
            .With(PaperKind.Completion, () => new OptionsCancelledMatter(new(setting, [.. same])), isOption)
            .With(ListKind.Cancellation, () => RegistrarRows.OfCancellation(setting, [.. same]), isOption);

    private static IEnumerable<PaperStep> Endings(PlanSetting setting)
    {
        foreach (var entry in setting.Entries.Where(entry => entry.Event is ReserveLapsed))
        {
            yield return new PaperStep(setting, StepIds.ReserveLapse, entry.On, Names.Of(typeof(ReserveLapsed))).With(PaperKind.Announcement, () =>
                new ReserveLapseMatter(setting)
            );
        }

        if (setting.Plan.End is { } end)
        {
            var step = new PaperStep(setting, StepIds.End, end.On, new Text("计划终止：", "The plan's end: ") + end.Reason.Name());
            EndMatter Matter() => new(setting, new(end.On, end.Entry), end);
            yield return EndMatter.IsResolved(end) ? step.Resolving(Matter) : step.With(PaperKind.Announcement, Matter);
        }

        foreach (var entry in setting.Entries.Where(entry => entry.Event is GrantWindowMissed && entry.Number != setting.Plan.End?.Entry))
        {
            var step = new PaperStep(setting, StepIds.Missed, entry.On, Names.Of(typeof(GrantWindowMissed)));
            yield return step.With(PaperKind.Announcement, () => new EndMatter(setting, new(entry.On, entry.Number), null));
        }
    }

    /// <summary>Each half-year and year that has ended, from the vote to the year in which the last share left.</summary>
    private static IEnumerable<PaperStep> Reports(PlanSetting setting)
    {
        if (setting.Plan.ApprovedOn is not { } approved)
        {
            yield break;
        }

        var moved = setting.Plan.Grants.SelectMany(grant => grant.Holdings).SelectMany(holding => holding.Movements).Select(movement => movement.Stamp.On);
        var last = setting.Plan.HasOutstanding ? setting.Today : moved.Append(setting.Plan.End?.On ?? approved).Max();
        for (var ends = MonthEnds.Of(approved, (12 - approved.Month) % 6); ends < setting.Today && ends.Year <= last.Year; ends = MonthEnds.Of(ends, 6))
        {
            var period = ends;
            var step = new PaperStep(setting, StepIds.Report(ends), ends, ReportMatter.NameOf(ends));
            yield return step.With(PaperKind.ReportSection, () => new ReportMatter(setting, period));
        }
    }
}
