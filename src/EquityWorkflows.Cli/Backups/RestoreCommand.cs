using System.CommandLine;
using EquityWorkflows.Storage;

namespace EquityWorkflows.Cli;

internal sealed class RestoreCommand : ICliCommand
{
    public Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "A file that equity backup wrote." };
        var command = new Command("restore", "Bring a company in from a backup, or mend its damaged record. No entry is ever removed.") { file };
        var storage = new AccountOptions(command);
        command.SetAction(
            async (parsed, stop) =>
            {
                await using var input = CommandLine.Reading(parsed.GetRequiredValue(file), File.OpenRead);
                var restored = await storage.UseAsync(
                    parsed,
                    create: true,
                    account => new Backups(account, TimeProvider.System).RestoreAsync(input, stop),
                    stop
                );
                parsed.Print($"Restored {VerifyCommand.Describe(restored)}");
                parsed.InvocationConfiguration.Error.WriteLine("These figures are the file's. Any later entries of the company are kept.");
                parsed.InvocationConfiguration.Error.WriteLine("Its timers resume at the app's next sweep, within five minutes.");
            }
        );
        return command;
    }
}
