namespace EquityWorkflows.Cli;

/// <summary>Plays the examples side by side on one calendar. It notes each finished day, so that a run that was stopped carries on.</summary>
internal sealed class Performance(Player player, string bookmark, TextWriter progress)
{
    public async Task PlayAsync(IReadOnlyList<Example> examples, CancellationToken cancel)
    {
        var done = File.Exists(bookmark) ? CalcCommand.DateOf(await File.ReadAllTextAsync(bookmark, cancel)) : null;
        var days = examples.SelectMany(e => e.Story.Steps.Select((step, index) => (Example: e, Step: step, Index: index))).GroupBy(c => c.Step.On).OrderBy(d => d.Key).ToList();
        foreach (var day in days.Where(d => !(d.Key <= done)))
        {
            await player.MoveToAsync(day.Key, examples.Select(e => e.Name), cancel);
            await Task.WhenAll(day.GroupBy(c => c.Example, c => (c.Step, c.Index)).Select(own => PlayAsync(own.Key, [.. own], cancel)));
            await File.WriteAllTextAsync(bookmark, day.Key.Iso(), cancel);
        }

        await player.MoveToAsync(days[^1].Key, examples.Select(e => e.Name), cancel);
    }

    private async Task PlayAsync(Example example, List<(HistoryStep Step, int Index)> steps, CancellationToken cancel)
    {
        foreach (var (index, command) in (steps[0].Index == 0 ? Cast.SetUp(example.Story.Company ?? example.Name) : []).Index())
        {
            await player.DoAsync(example.Name, command, $"set-up-{index}", cancel);
        }

        foreach (var (step, index) in steps)
        {
            await player.DoAsync(example.Name, step.Do, $"step-{index}", cancel);
        }

        await player.CompleteTasksAsync(example.Name, cancel);
        await player.SettleAsync(example.Name, cancel);
        await progress.WriteLineAsync($"{steps[0].Step.On.Iso()}  {example.Name,-17} {string.Join(", ", steps.Select(s => Catalog.NameOf(s.Step.Do.GetType())).Distinct())}");
    }
}
