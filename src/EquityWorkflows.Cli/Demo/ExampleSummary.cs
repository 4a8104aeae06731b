using EquityWorkflows.Functions;

namespace EquityWorkflows.Cli;

/// <summary>What became of each example, as the API reports it.</summary>
internal static class ExampleSummary
{
    public static async Task PrintAsync(ApiClient api, Example example, TextWriter output, CancellationToken cancel)
    {
        foreach (var summary in (await api.GetAsync<ApiCompany>(example.Name, cancel)).Plans)
        {
            var plan = await api.GetAsync<ApiPlan>($"{example.Name}/plans/{summary.Id}", cancel);
            await output.WriteLineAsync($"{example.Name}: {plan.Name} ({plan.Status.Code()})");
            foreach (var grant in plan.Grants)
            {
                await output.WriteLineAsync(
                    $"  {grant.Id}: {Show.Count(grant.Position.Granted)} granted to {grant.People} {(grant.People == 1 ? "person" : "people")} on {grant.On.Iso()} ({grant.Instrument.Name().En})"
                );
                foreach (var tranche in grant.Tranches)
                {
                    await output.WriteLineAsync($"    tranche {tranche.Id}: {Describe(grant.Instrument, tranche.Position)}");
                }
            }

            foreach (var repurchase in plan.Repurchases)
            {
                await output.WriteLineAsync(
                    $"  {repurchase.On.Iso()}: {Show.Count(repurchase.Shares)} repurchased at {string.Join(" and ", repurchase.Prices.Select(Show.Money))}, with interest of {Show.Money(repurchase.Interest)}"
                );
            }

            await output.WriteLineAsync();
        }
    }

    private static string Describe(Instrument instrument, Position position)
    {
        (long Shares, string Word)[] parts =
        [
            (
                position.Released,
                instrument switch
                {
                    Instrument.Type1 => "unlocked",
                    Instrument.Type2 => "vested",
                    _ => "exercised",
                }
            ),
            (position.Cancelled, instrument.Forfeiture().En),
            (position.Repurchasing, "to be repurchased"),
            (position.Waived, "waived"),
            (position.Cleared, "approved"),
            (position.Locked, "undecided"),
        ];
        return string.Join(", ", parts.Where(p => p.Shares > 0).Select(p => $"{Show.Count(p.Shares)} {p.Word}"));
    }
}
