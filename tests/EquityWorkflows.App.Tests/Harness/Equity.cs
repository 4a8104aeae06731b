using EquityWorkflows.Cli;

namespace EquityWorkflows.App.Tests;

internal static class Equity
{
    /// <summary>Runs a command line in this process.</summary>
    public static async Task<(int Exit, string Output, string Error)> RunAsync(params string[] arguments)
    {
        var (output, error) = (new StringWriter(), new StringWriter());
        return (await CommandLine.RunAsync(arguments, output, error), output.ToString(), error.ToString());
    }
}
