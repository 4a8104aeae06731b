using EquityWorkflows.Functions;

namespace EquityWorkflows.Cli;

/// <summary>Plays the examples side by side on one calendar. It notes each finished day, so that a run that was stopped carries on.</summary>
internal sealed class ExamplePlayback(IReadOnlyList<Example> examples, string bookmark, TextWriter progress)
{
    /// <summary>The day on which to set the clock before the app starts.</summary>
    public DateOnly FirstDay => Done ?? examples.Min(e => e.Story.Steps[0].On);

    private DateOnly? Done => File.Exists(bookmark) ? CalcCommand.DateOf(File.ReadAllText(bookmark)) : null;

    private IEnumerable<string> Companies => examples.Select(e => e.Name);

    public async Task PlayAsync(AppDriver driver, ApiClient api, CancellationToken cancel)
    {
        var done = Done;
        var days = examples
            .SelectMany(e => e.Story.Steps.Select((step, index) => (Example: e, Step: step, Index: index)))
            .GroupBy(c => c.Step.On)
            .OrderBy(d => d.Key)
            .ToList();
        foreach (var day in days.Where(d => !(d.Key <= done)))
        {
            await driver.MoveToAsync(day.Key, Companies, cancel);
            await Task.WhenAll(day.GroupBy(c => c.Example, c => (c.Step, c.Index)).Select(own => PlayAsync(driver, own.Key, [.. own], cancel)));
            await File.WriteAllTextAsync(bookmark, day.Key.Iso(), cancel);
        }

        await (done > days[^1].Key ? driver.MoveToAsync(done.Value, Companies, cancel) : LeaveWorkAsync(driver, api, days[^1].Key, cancel));
    }

    private async Task PlayAsync(AppDriver driver, Example example, List<(HistoryStep Step, int Index)> steps, CancellationToken cancel)
    {
        foreach (var (index, command) in (steps[0].Index == 0 ? DemoStaff.SetUp(example.Story.Company ?? example.Name) : []).Index())
        {
            await driver.DoAsync(example.Name, command, $"set-up-{index}", cancel);
        }

        foreach (var (step, index) in steps)
        {
            await driver.DoAsync(example.Name, step.Do, $"step-{index}", cancel);
        }

        await driver.CompleteTasksAsync(example.Name, cancel);
        await driver.SettleAsync(example.Name, cancel);
        await Say(steps[0].Step.On, example.Name, string.Join(", ", steps.Select(s => Catalog.NameOf(s.Step.Do.GetType())).Distinct()));
    }

    /// <summary>Where a story leaves a tranche undecided, proposes it on the day after the last story ends, and leaves the directors to vote.</summary>
    private async Task LeaveWorkAsync(AppDriver driver, ApiClient api, DateOnly last, CancellationToken cancel)
    {
        await driver.MoveToAsync(last, Companies, cancel);
        var agendas = await Task.WhenAll(
            Companies.Select(async company => (await api.GetAsync<List<ApiObligation>>($"{company}/agenda", cancel)).Select(o => (Company: company, Work: o)))
        );
        if (
            agendas
                .SelectMany(a => a)
                .Where(a => a.Work.Act?.Command == Catalog.NameOf(typeof(ProposeTranche)) && a.Work.From <= last)
                .OrderBy(a => a.Work.Due)
                .ToList()
            is not [(var company, { Due: { } closes, Act.Fields: var fields }), ..]
        )
        {
            return;
        }

        // A trading day, so that a newcomer can go on to record the release.
        var day = MarketCalendar.Shipped.TradingDayOnOrAfter(last.AddDays(1));
        await driver.MoveToAsync(day, Companies, cancel);
        var receipt = await api.SendAsync(company, new ProposeTranche(fields["plan"], fields["grant"], fields["tranche"]), "ending", cancel);
        await driver.ApproveAsync(company, receipt.Approval!, DemoStaff.Counsel, cancel: cancel);
        await driver.SettleAsync(company, cancel);
        await File.WriteAllTextAsync(bookmark, day.Iso(), cancel);
        await Say(day, company, $"tranche {fields["tranche"]} waits for a director; its window closes on {closes.Iso()}");
    }

    private Task Say(DateOnly day, string company, string what) => progress.WriteLineAsync($"{day.Iso()}  {company,-17} {what}");
}
