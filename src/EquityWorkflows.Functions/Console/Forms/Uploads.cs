using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;

namespace EquityWorkflows.Functions;

/// <summary>Holds chosen files between a form's pages. A page names a file by a sealed token, so nobody can name a blob that they did not upload.</summary>
internal sealed class Uploads(ContentStore content, IDataProtectionProvider protection)
{
    private const int MostFiles = 50;

    /// <summary>The files that the form held, less any removed or replaced, and those that came with this post. A plan file becomes the text in its box.</summary>
    public async Task<IReadOnlyList<KeptFile>> TakeAsync(Form form, IFormCollection posted)
    {
        var inputs = new FormLayout(form)
            .Controls()
            .SelectMany(c => c.AndBelow())
            .Where(c => c.Kind is ControlKind.File or ControlKind.Import or ControlKind.History or ControlKind.Code)
            .ToDictionary(c => c.Name, c => c.Kind);
        var (company, seal) = (form.Company.Id, protection.CreateProtector("upload.v1", form.Company.Id, form.Visit.Access.Email));
        var files = new List<KeptFile>();
        if (posted["_file"].Count + posted.Files.Count > MostFiles)
        {
            throw new RefusedException("too-many-files", $"一次最多 {MostFiles} 个文件。", $"A form takes at most {MostFiles} files.");
        }

        foreach (var token in posted["_file"].OfType<string>().Distinct().Where(token => token != posted["_remove"]))
        {
            var held = Unseal(seal, token);
            files.Add(new(held.Input, held.Name, token, held.Bytes ?? await HeldBytesAsync(company, held.Hash)));
        }

        foreach (var chosen in posted.Files.Where(f => f.FileName.Length > 0 && inputs.ContainsKey(f.Name)))
        {
            await using var stream = chosen.OpenReadStream();
            var (name, bytes) = (chosen.FileName.Split('/', '\\')[^1], (await BinaryData.FromStreamAsync(stream)).ToArray());
            if (bytes.Length == 0)
            {
                throw new RefusedException([new("empty-file", new($"“{name}”是空文件。", $"\"{name}\" is empty.")) { Field = chosen.Name }]);
            }

            if (inputs[chosen.Name] == ControlKind.Code)
            {
                form.Answers[chosen.Name] = PlanFile.Decode(bytes);
                continue;
            }

            var held = form.Is<DetailsList>() ? new(chosen.Name, name, "", bytes) : new Held(chosen.Name, name, await content.PutAsync(company, bytes));
            var file = new KeptFile(chosen.Name, name, seal.Protect(Json.Write(held)), bytes);
            if (inputs[chosen.Name] == ControlKind.History)
            {
                HistoryForm.Replace(form.Answers, files, file);
            }
            else
            {
                files.RemoveAll(f => f.Input == file.Input);
            }

            files.Add(file);
        }

        return [.. files.Where(f => inputs.ContainsKey(f.Input))];
    }

    private static RefusedException Gone() =>
        new("file-gone", "之前选择的文件已失效，请重新选择。", "The file that was chosen is no longer held. Choose it again.");

    /// <summary>A file that no entry came to name is deleted after some days.</summary>
    private async Task<byte[]> HeldBytesAsync(string company, string hash)
    {
        try
        {
            return await content.GetAsync(company, hash);
        }
        catch (UnreadableRecordException)
        {
            throw Gone();
        }
    }

    private static Held Unseal(IDataProtector seal, string token)
    {
        try
        {
            return Json.Read<Held>(seal.Unprotect(token));
        }
        catch (Exception e) when (e is CryptographicException or FormatException)
        {
            throw Gone();
        }
    }

    /// <param name="Bytes">A file of identity details travels in its token, since what is stored by its hash cannot be erased.</param>
    private sealed record Held(string Input, string Name, string Hash, byte[]? Bytes = null);
}
