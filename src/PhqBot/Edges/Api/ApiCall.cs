using System.Security.Claims;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.Http.HttpResults;
using PhqBot.Data.Entities;
using PhqBot.Features.Alerts;

namespace PhqBot.Edges.Api;

/// <summary>What every route of the API does alike: paging, auditing reads, patching and creating once.</summary>
internal sealed record ApiCall(HttpContext Context, Database Database, TimeProvider Clock)
{
    private const int LargestPage = 1000;

    public string Actor => Context.User.Identity!.Name!;

    /// <summary>The person whom a request names as acting, with the key that vouches for them.</summary>
    public Responder Clinician(string? by) =>
        InputParser.Tidy(by) is { Length: <= 100 } name
            ? new($"{name} ({Actor})")
            : throw RefusalException.Of("by", "Name the clinician who is acting.");

    public static T? Filter<T>(string field, string? name)
        where T : struct, Enum =>
        name is null
            ? null
            : WireFormat.Parse<T>(name)
                ?? throw RefusalException.Of(
                    field,
                    $"Choose one of: {string.Join(", ", Enum.GetValues<T>().Select(value => value.Name()))}."
                );

    /// <summary>The current details with the fields of the request's body over them.</summary>
    public static T Patch<T>(T current, JsonElement changes)
    {
        RefusalException.ThrowIfAny(("", changes.ValueKind == JsonValueKind.Object, "The body must be a JSON object."));
        var merged = JsonSerializer.SerializeToNode(current, ApiRoutes.Json)!.AsObject();
        try
        {
            foreach (var field in changes.EnumerateObject())
            {
                merged[field.Name] = JsonNode.Parse(field.Value.GetRawText());
            }

            return merged.Deserialize<T>(ApiRoutes.Json)!;
        }
        catch (InvalidOperationException)
        {
            throw RefusalException.Of("", "The body holds text that is not valid Unicode.");
        }
    }

    /// <summary>Oldest first, which is the order of the ids.</summary>
    public async Task<Page<TView>> ListAsync<T, TView>(
        Paging paging,
        Func<ClinicDb, IQueryable<T>> rows,
        Func<T, TView> view,
        Guid? patientId = null
    )
    {
        var after = paging.After ?? Guid.Empty;
        var limit = paging.Limit ?? 100;
        RefusalException.ThrowIfAny(
            ("limit", limit is >= 1 and <= LargestPage, $"The limit must be from 1 to {LargestPage}.")
        );
        var page = await Database.ReadAsync(db =>
            rows(db)
                .Select(row => new { Id = EF.Property<Guid>(row!, "Id"), Row = row })
                .Where(keyed => keyed.Id > after)
                .OrderBy(keyed => keyed.Id)
                .Take(limit + 1)
                .ToListAsync()
        );
        await AuditAsync(page is [{ Row: Patient only }] ? only.Id : patientId);

        var query = new QueryBuilder(
            Context.Request.Query.Where(given => !given.Key.Equals("after", StringComparison.OrdinalIgnoreCase))
        );
        var next =
            page.Count > limit
                ? Context.Request.Path + query.ToQueryString().Add("after", page[limit - 1].Id.ToString())
                : null;
        return new([.. page.Take(limit).Select(keyed => view(keyed.Row))], next);
    }

    public async Task<TView> GetAsync<T, TView>(Guid id, Func<T, TView> view, Func<T, Guid?> patientId)
        where T : class
    {
        var row = await Database.ReadAsync(db => db.Set<T>().GetAsync(id));
        await AuditAsync(patientId(row));
        return view(row);
    }

    /// <summary>A repeat of a request with the same <c>Idempotency-Key</c> gets what the first one created.</summary>
    public Task<Created<TView>> CreateAsync<T, TView>(
        string collection,
        object? body,
        Func<ClinicDb, Task<Guid>> create,
        Func<T, TView> view
    )
        where T : class =>
        Database.WriteAsync(async db =>
        {
            var caller = Guid.Parse(Context.User.FindFirstValue(ClaimTypes.NameIdentifier)!);
            var key = Context.Request.Headers["Idempotency-Key"].ToString();
            var hash = ApiKey.HashOf(Context.Request.Path + JsonSerializer.Serialize(body));
            RefusalException.ThrowIfAny(
                ("Idempotency-Key", key.Length <= 200, "The Idempotency-Key must be at most 200 characters.")
            );
            var first = key == "" ? null : await db.IdempotentRequests.FindAsync(caller, key);
            if (first is not null && first.RequestHash != hash)
            {
                throw RefusalException.Conflict(
                    "This Idempotency-Key was used for a different request.",
                    "Idempotency-Key"
                );
            }

            // Claimed before anything else, so that a repeat arriving meanwhile waits on the key and then finds it.
            var claim =
                first is null && key != ""
                    ? db
                        .IdempotentRequests.Add(
                            new()
                            {
                                ApiKeyId = caller,
                                Key = key,
                                RequestHash = hash,
                                At = Clock.GetUtcNow(),
                            }
                        )
                        .Entity
                    : null;
            await db.SaveChangesAsync();
            var id = first?.CreatedId ?? await create(db);
            claim?.CreatedId = id;
            Audit(db, typeof(T) == typeof(Patient) ? id : null);
            return TypedResults.Created($"/api/v1/{collection}/{id}", view(await db.Set<T>().GetAsync(id)));
        });

    /// <summary>Records the call itself: even one that changes nothing shows the record that it names.</summary>
    public void Audit(ClinicDb db, Guid? patientId) =>
        db.Record(Actor, $"{Context.Request.Method} {Context.Request.Path}", Clock.GetUtcNow(), patientId);

    public Task AuditAsync(Guid? patientId) =>
        Database.WriteAsync(db =>
        {
            Audit(db, patientId);
            return Task.CompletedTask;
        });
}
