using System.CommandLine;
using EquityWorkflows.Storage;

namespace EquityWorkflows.Cli;

internal sealed class BackupCommand : ICliCommand
{
    public Command Create()
    {
        var company = new Argument<string>("COMPANY") { Description = "The company's id, as in its address." };
        var file = new Argument<string>("FILE") { Description = "The zip file to write. It holds personal data and is not encrypted." };
        var daily = new Option<bool>("--daily") { Description = "Copy the newest of the app's daily backups from the account that holds them, and check it." };
        var command = new Command("backup", "Write a company's whole record to a file.") { company, file, daily };
        var storage = new AccountOptions(command);
        command.SetAction(
            (parsed, stop) =>
                storage.UseAsync(
                    parsed,
                    create: false,
                    async account =>
                    {
                        // An earlier backup of the same name is replaced only by a whole one.
                        var (path, partial) = (parsed.GetRequiredValue(file), $"{parsed.GetRequiredValue(file)}.{Guid.NewGuid():N}.part");
                        try
                        {
                            Verified written;
                            await using (var output = new FileStream(partial, OwnerOnly()))
                            {
                                written = parsed.GetValue(daily)
                                    ? await new DailyBackups(account, TimeProvider.System).CopyNewestAsync(parsed.GetRequiredValue(company), output, stop)
                                    : await new Backups(account, TimeProvider.System).WriteAsync(parsed.GetRequiredValue(company), output, stop);
                            }

                            File.Move(partial, path, overwrite: true);
                            parsed.Print($"Backed up {VerifyCommand.Describe(written)}");
                            return 0;
                        }
                        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
                        {
                            throw new RefusedException("file-unwritable", $"无法写入 {path}：{e.Message}", $"Cannot write {path}: {e.Message}");
                        }
                        finally
                        {
                            if (File.Exists(partial))
                            {
                                File.Delete(partial);
                            }
                        }
                    },
                    stop
                )
        );
        return command;
    }

    private static FileStreamOptions OwnerOnly() =>
        OperatingSystem.IsWindows()
            ? new() { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite }
            : new()
            {
                Mode = FileMode.CreateNew,
                Access = FileAccess.ReadWrite,
                UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite,
            };
}
