using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace EquityWorkflows.Cli;

/// <summary><c>equity roster FILE</c> shows how a roster is read, and records nothing.</summary>
internal sealed class RosterCommand : ICliCommand
{
    // Every row has every field, so that a script need not test for one.
    private static readonly JsonSerializerOptions WithNulls = new(Json.Options) { DefaultIgnoreCondition = JsonIgnoreCondition.Never };

    public Command Create()
    {
        var file = new Argument<string>("FILE") { Description = "An xlsx, xls, CSV or text file." };
        var json = CommandLine.JsonOption();
        var read = RosterFiles.ReadOption();
        var command = new Command("roster", "Show how a roster file is read.") { file, read, json };
        command.SetAction(parsed =>
        {
            var reading = RosterFiles.Reading(parsed.GetValue(read) ?? []);
            var lines = Imports.Roster(CommandLine.ReadFile(parsed.GetRequiredValue(file)), reading);
            var account = RosterFiles.Account(reading);
            var shares = lines.Sum(line => line.Shares);
            if (parsed.GetValue(json))
            {
                var rows = lines.Select(line => new
                {
                    line.Id,
                    line.Name,
                    line.Email,
                    line.Unit,
                    line.Shares,
                    line.Position,
                });
                parsed.Print(
                    JsonSerializer.Serialize(
                        new
                        {
                            rows,
                            people = lines.Count,
                            shares,
                            account.Columns,
                            account.PassedOver,
                        },
                        WithNulls
                    )
                );
                return;
            }

            parsed.Print(
                string.Join(
                    Environment.NewLine,
                    lines
                        .Select(line => string.Join('\t', line.Id, line.Name, line.Email, line.Unit, Show.Count(line.Shares)))
                        .Prepend("id\tname\temail\tunit\tshares")
                        .Append($"{Show.Count(lines.Count)} {(lines.Count == 1 ? "person" : "people")}, {Show.Count(shares)} shares")
                )
            );
            parsed.InvocationConfiguration.Error.WriteLine(account.Describe());
        });
        return command;
    }
}
