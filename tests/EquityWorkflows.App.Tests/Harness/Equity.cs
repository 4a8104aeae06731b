using System.Runtime.InteropServices;
using EquityWorkflows.Cli;

namespace EquityWorkflows.App.Tests;

internal static class Equity
{
    /// <summary>The dotnet that runs the tests, which need not be on the path.</summary>
    public static string Dotnet { get; } = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", "dotnet"));

    /// <summary>Runs a command line in this process.</summary>
    public static async Task<(int Exit, string Output, string Error)> RunAsync(params string[] arguments)
    {
        var (output, error) = (new StringWriter(), new StringWriter());
        return (await CommandLine.RunAsync(arguments, output, error), output.ToString(), error.ToString());
    }
}
