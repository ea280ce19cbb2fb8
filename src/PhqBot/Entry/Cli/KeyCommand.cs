using System.CommandLine;
using PhqBot.Data.Entities;
using PhqBot.Entry.Hosting;
using static PhqBot.Entry.Cli.CommandLine;

namespace PhqBot.Entry.Cli;

internal static class KeyCommand
{
    public static Command Create()
    {
        var name = new Argument<string>("name") { Description = "What the key is for. The audit log shows it." };
        var readOnly = new Option<bool>("--read-only") { Description = "The key can change nothing." };

        var add = new Command("add", "Print a new key.") { name, readOnly };
        add.SetAction(parsed =>
            WithClinicAsync(async app =>
            {
                var key = await app.Get<Database>()
                    .WriteAsync(db =>
                        ApiKey.AddAsync(
                            db,
                            parsed.GetValue(name),
                            parsed.GetValue(readOnly),
                            Actor,
                            DateTimeOffset.UtcNow
                        )
                    );
                await Console.Error.WriteLineAsync("Keep this key somewhere safe. It is not shown again.");
                Console.WriteLine(key);
            })
        );

        var revoke = new Command("revoke", "End a key's access at once.") { name };
        revoke.SetAction(parsed =>
            WithClinicAsync(async app =>
            {
                await app.Get<Database>()
                    .WriteAsync(db =>
                        ApiKey.RevokeAsync(db, parsed.GetRequiredValue(name), Actor, DateTimeOffset.UtcNow)
                    );
                Console.WriteLine("Revoked.");
            })
        );

        var list = new Command("list", "List the keys in use.");
        list.SetAction(_ =>
            WithClinicAsync(async app =>
            {
                var keys = await app.Get<Database>()
                    .ReadAsync(db =>
                        db.ApiKeys.Where(key => key.RevokedAt == null).OrderBy(key => key.Id).ToListAsync()
                    );
                keys.ForEach(key =>
                    Console.WriteLine(
                        $"{key.Name}\t{(key.ReadOnly ? "read-only" : "read and write")}\t{key.CreatedAt:u}"
                    )
                );
            })
        );

        return new("key", "Manage API keys.") { add, revoke, list };
    }
}
