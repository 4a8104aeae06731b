using System.CommandLine;

namespace EquityWorkflows.Cli;

/// <summary>One command of <c>equity</c>. Every implementation in this assembly is offered.</summary>
internal interface ICliCommand
{
    Command Create();
}

/// <summary>Exit 0 is success, 1 a refusal with its causes on standard error, 2 wrong usage.</summary>
internal static class CommandLine
{
    public static async Task<int> RunAsync(string[] args, TextWriter output, TextWriter error, CancellationToken cancel = default)
    {
        var root = new RootCommand("Runs the equity incentive plans of companies listed in China.");
        var commands = typeof(CommandLine)
            .Assembly.GetTypes()
            .Where(type => type.IsClass && type.IsAssignableTo(typeof(ICliCommand)))
            .Select(type => ((ICliCommand)Activator.CreateInstance(type)!).Create());
        foreach (var command in commands.OrderBy(c => c.Name, StringComparer.Ordinal))
        {
            root.Subcommands.Add(command);
        }

        HelpExamples.AddTo(root);
        var parsed = root.Parse(args);
        if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
        {
            await error.WriteLineAsync(string.Join(Environment.NewLine, parsed.Errors.Select(e => e.Message).Append("Add --help to see the usage.")));
            return 2;
        }

        try
        {
            var streams = new InvocationConfiguration
            {
                Output = output,
                Error = error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = TimeSpan.FromSeconds(30),
            };
            return await parsed.InvokeAsync(streams, cancel);
        }
        catch (RefusedException refusal)
        {
            await error.WriteLineAsync(refusal.Message);
            return 1;
        }
    }

    public static Option<bool> JsonOption() => new("--json") { Description = "Print the result as JSON." };

    public static void Print(this ParseResult parsed, string line) => parsed.InvocationConfiguration.Output.WriteLine(line);

    /// <summary>Reads a file that the user named, refusing one that is missing, locked or too large.</summary>
    public static byte[] ReadFile(string path) =>
        Reading(path, _ =>
            new FileInfo(path).Length <= FileLimits.FileBytes
                ? File.ReadAllBytes(path)
                : throw new RefusedException(
                    "file-too-large",
                    $"{path} 超过 {FileLimits.FileBytes >> 20} MB。",
                    $"{path} is larger than {FileLimits.FileBytes >> 20} MB."
                )
        );

    public static T Reading<T>(string path, Func<string, T> read)
    {
        try
        {
            return read(path);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new RefusedException("file-unreadable", $"无法读取 {path}：{e.Message}", $"Cannot read {path}: {e.Message}");
        }
    }
}
