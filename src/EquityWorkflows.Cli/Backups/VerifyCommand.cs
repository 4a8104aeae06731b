using System.CommandLine;
using EquityWorkflows.Storage;

namespace EquityWorkflows.Cli;

internal sealed class VerifyCommand : ICliCommand
{
    public static string Describe(Verified record) =>
        $"{record.Company}: {Show.Count(record.Entries)} entries, {Show.Count(record.Blobs)} blobs, hash {record.Hash}";

    public Command Create()
    {
        var named = new Argument<string[]>("COMPANY") { Description = "Companies' ids; all unless given." };
        var command = new Command("verify", "Check each company's hash chain and blobs, and replay its record.") { named };
        var storage = new AccountOptions(command);
        command.SetAction(
            (parsed, stop) =>
                storage.UseAsync(
                    parsed,
                    create: false,
                    async account =>
                    {
                        var companies = parsed.GetValue(named) is { Length: > 0 } ids ? ids : await new PeopleDirectory(account).CompaniesAsync(stop);
                        var problems = new List<Problem>();
                        foreach (var company in companies)
                        {
                            try
                            {
                                parsed.Print(Describe(await new Backups(account, TimeProvider.System).VerifyAsync(company, stop)));
                            }
                            catch (UnreadableRecordException damage)
                            {
                                problems.Add(damage.Problem);
                            }
                            catch (RefusedException refusal)
                            {
                                problems.AddRange(refusal.Problems);
                            }
                        }

                        RefusedException.ThrowIfAny(
                            companies.Count == 0 ? [new("no-data", new("其中没有任何公司。", "There are no companies there."))] : problems
                        );
                        return 0;
                    },
                    stop
                )
        );
        return command;
    }
}
